using IfcCodegen.Core;
using static IfcCodegen.Buildings.Tests.SampleBuilding;

namespace IfcCodegen.Buildings.Tests;

public class RelationTests
{
    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void The_sample_is_valid(string release) => Assert.Equal("", Open(release).Errors());

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void Each_relation_is_followed_both_ways(string release)
    {
        using StepModel model = Open(release);

        Assert.Same(model.At(Ground), model.At(Stringer).GetStorey<StepEntity>());
        Assert.Same(model.At(Hall), model.At(Stringer).GetContainer<StepEntity>());
        Assert.Same(model.At(Stair), model.At(Stringer).GetWhole<StepEntity>());
        Assert.Same(model.At(WallType), model.At(NorthWall).GetTypeObject<StepEntity>());
        Assert.Same(model.At(Doorway), model.At(Door).GetFilledOpening<StepEntity>());
        Assert.Same(model.At(NorthWall), model.At(Door).GetHost<StepEntity>());
        Assert.Same(model.At(NorthWall), model.At(Doorway).GetHost<StepEntity>());
        Assert.Equal([Stringer], model.At(Stair).GetParts<StepEntity>().Ids());
        Assert.Equal([NorthWall, SouthWall], model.At(WallType).GetOccurrences<StepEntity>().Ids());
        Assert.Equal([Doorway], model.At(NorthWall).GetOpenings<StepEntity>().Ids());
        Assert.Equal([Door], model.At(NorthWall).GetFillings<StepEntity>().Ids());
        Assert.Equal([Group], model.At(NorthWall).GetGroups<StepEntity>().Ids());
        Assert.Equal([NorthWall, SouthWall], model.At(Group).GetMembers<StepEntity>().Ids());
        Assert.Equal(
            [Hall, NorthWall, SouthWall, EastWall, Doorway, Door, Stair, Stringer],
            model.At(Ground).GetContents<StepEntity>().Ids().Order()
        );
        Assert.Empty(model.GetQueryProblems());
    }

#if IFC_SCHEMA_IFC4
    [Fact]
    public void Answers_are_of_the_callers_own_release()
    {
        using StepModel model = Open("IFC4");
        Ifc4.IfcWall wall = model.GetByGlobalId<Ifc4.IfcWall>(GlobalIdOf(NorthWall));

        Assert.Same(model.Get<Ifc4.IfcBuildingStorey>(Ground), wall.GetStorey<Ifc4.IfcBuildingStorey>());
        Assert.Equal("Ground", wall.GetStorey<IfcBuildingStorey>()!.Name?.Value);
        Assert.IsType<Ifc4.IfcMaterial>(wall.GetMaterials()[0].Material);
        Assert.IsType<Ifc4.IfcPropertySet>(wall.GetAllProperties()[0].Set);
    }
#endif

    [Fact]
    public void The_type_argument_narrows_the_answer()
    {
        using StepModel model = Open("IFC2X3");
        StepModel core = model.View(CoreSchema.Instance);

        Assert.Same(core.At(21), core.At(Stringer).GetContainer<IfcSite>());
        Assert.Equal([Door], core.At(Ground).GetContents<IfcDoor>().Ids());
        Assert.Empty(core.At(NorthWall).GetGroups<IfcZone>());
    }

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void A_GlobalId_is_found_after_edits(string release)
    {
        using StepModel model = Open(release);
        StepEntity wall = model.GetByGlobalId<StepEntity>(GlobalIdOf(EastWall));
        string renamed = IfcGuid.New();

        wall.SetValue("GlobalId", renamed);

        Assert.Same(model.At(EastWall), model.FindByGlobalId(renamed));
        Assert.Throws<KeyNotFoundException>(() => model.GetByGlobalId<StepEntity>(GlobalIdOf(EastWall)));
        Assert.Throws<InvalidCastException>(() => model.GetByGlobalId<IfcDoor>(renamed));
        model.Remove(wall);
        Assert.Null(model.FindByGlobalId(renamed));
    }

    [Fact]
    public void A_broken_relation_costs_only_itself()
    {
        using StepModel model = Open("IFC4", "#200=IFCRELASSIGNSTOGROUP(@,$,$,(#999,#42),$,#120);");

        Assert.Equal([NorthWall, SouthWall, EastWall], model.At(Group).GetMembers<StepEntity>().Ids());
        Assert.Same(model.At(200), Assert.Single(model.GetQueryProblems()).Instance);
    }
}
