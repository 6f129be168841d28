using IfcCodegen.Core;
using static IfcCodegen.Buildings.Tests.SampleBuilding;

namespace IfcCodegen.Buildings.Tests.Restructuring;

public class RemovalTests
{
    public static TheoryData<string> Each => AllReleases;

    [Theory]
    [MemberData(nameof(Each))]
    public void A_wall_takes_its_opening_style_and_layer_and_leaves_its_window_in_place(string release)
    {
        using StepModel model = Furnished.Open(release);
        Dictionary<string, Checks.Extent> before = model.Extents();

        IReadOnlyList<StepEntity> removed = model.RemoveElements([model.At(Furnished.Wall)]);

        Assert.Equal([Furnished.Wall, Furnished.Opening], removed.Ids());
        Assert.All([Furnished.Body, Furnished.Style, Furnished.Layer], id => Assert.Null(model.Find(id)));
        Assert.Equal(Upper, model.At(Furnished.Window).GetStorey<StepEntity>()!.InstanceId);
        Assert.Equal(4, before.Count);
        Assert.Empty(model.Moved(before));
        Assert.Equal("", model.Errors());
    }

    [Theory]
    [MemberData(nameof(Each))]
    public void What_is_shared_goes_with_its_last_user(string release)
    {
        using StepModel model = Open(release);
        int[] shared = [WallType, Group, Layers, Wool, 73, 110];

        model.RemoveElements([model.At(NorthWall)]);
        Assert.All(shared, id => Assert.NotNull(model.Find(id)));
        Assert.Null(model.Find(Usage));

        model.RemoveElements([model.At(SouthWall)]);
        Assert.All(shared, id => Assert.Null(model.Find(id)));
        Assert.All([Brick, OtherWallType, 70], id => Assert.NotNull(model.Find(id)));
        Assert.Equal("", model.Errors());
    }

    [Theory]
    [MemberData(nameof(Each))]
    public void A_storey_takes_all_that_lies_in_it(string release)
    {
        using StepModel model = Furnished.Open(release);
        StepModel core = model.View(CoreSchema.Instance);

        core.RemoveElements(core.All<IfcBuildingStorey>());

        Assert.Equal([21], core.All<IfcProduct>().Ids());
        Assert.Empty(core.All<IfcObjectPlacement>());
        Assert.Empty(core.All<IfcMaterial>());
        Assert.Equal("", model.Errors());
    }

    [Theory]
    [MemberData(nameof(Each))]
    public void What_lies_in_a_space_outlives_it_unless_the_storey_goes_too(string release)
    {
        using StepModel model = Open(release);
        using (model.BeginTransaction())
        {
            model.RemoveElements([model.At(Hall), model.At(Ground)]);
            Assert.Null(model.Find(Stair));
        }

        Assert.Equal([Hall], model.RemoveElements([model.At(Hall)]).Ids());

        Assert.Equal(model.At(Ground), model.At(Stair).GetContainer<StepEntity>());
        Assert.Equal("", model.Errors());
    }

    [Fact]
    public void A_lining_cannot_outlive_its_type()
    {
        using StepModel model = Open(
            "IFC4",
            """
            #200=IFCDOORLININGPROPERTIES(@,'Lining');
            #201=IFCDOORTYPE(@,'Flush',$,$,(#200),$,$,$,.DOOR.,.NOTDEFINED.);
            #202=IFCRELDEFINESBYPROPERTIES(@,$,$,(#44),#200);
            """
        );
        Assert.Equal("", model.Extract([model.At(Door)]).Errors());

        model.RemoveElements([model.At(201)]);

        Assert.Null(model.Find(200));
        Assert.Equal("", model.Errors());
    }

    [Theory]
    [MemberData(nameof(Each))]
    public void A_column_stays_where_its_grid_put_it(string release)
    {
        using StepModel model = Furnished.Open(release);
        Dictionary<string, Checks.Extent> before = model.Extents();

        model.RemoveElements([model.At(Furnished.Grid)]);

        Assert.Equal(0, model.CountOf(nameof(IfcGridAxis)));
        Assert.Empty(model.Moved(before));
        Assert.Equal("", model.Errors());
    }

    [Fact]
    public void A_grid_with_a_curved_axis_is_refused_while_a_column_stands_on_it()
    {
        using StepModel model = Furnished.Open("IFC4", "#310=IFCCIRCLE(#207,4000.);").With("'A',#283", "'A',#310");
        byte[] before = model.Bytes();

        var refusal = Assert.Throws<InvalidOperationException>(() =>
            model.RemoveElements([model.At(Furnished.Wall), model.At(Furnished.Grid)])
        );

        Assert.Contains("#288 IfcGridPlacement", refusal.Message, StringComparison.Ordinal);
        Assert.Equal(before, model.Bytes());
        Assert.Equal(2, model.RemoveElements([model.At(Furnished.Column), model.At(Furnished.Grid)]).Count);
    }

    [Fact]
    public void Entities_that_the_core_lacks_follow_the_same_rules()
    {
        using StepModel model = Open(
            "IFC2X3",
            """
            #200=IFCMOVE(@,'Move',$,$,'1',$,$,.F.,$,#22,#23);
            #201=IFCFURNISHINGELEMENT(@,'Desk');
            #202=IFCRELASSIGNSTOPROCESS(@,$,$,(#201),$,#200);
            #203=IFCRELCONNECTSWITHREALIZINGELEMENTS(@,$,$,$,#40,#41,(#201));
            #204=IFCRELSPACEBOUNDARY(@,$,$,#24,#201,$,.PHYSICAL.,.INTERNAL.);
            #205=IFCSPACEPROGRAM(@,'Brief',$,$,'1',$,$,#23,10.);
            """
        );
        Assert.Equal("", model.Errors());

        Assert.Equal([201, 200], model.RemoveElements([model.At(201)]).Ids());
        model.RemoveElements([model.At(Upper)]);

        Assert.All([202, 203, 204], id => Assert.Null(model.Find(id)));
        Assert.True(model.At(205).GetValue("RequestedLocation").IsUnset);
        Assert.Equal("", model.Errors());
    }

    [Fact]
    public void A_long_list_stays_valid_as_a_loop_empties_it()
    {
        int[] ids = [.. Enumerable.Range(400, 100)];
        string walls = string.Join('\n', ids.Select(id => $"#{id}=IFCWALL(@);"));
        string members = string.Join(',', ids.Select(id => $"#{id}"));
        using StepModel model = Open(
            "IFC4",
            $"{walls}\n#500=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,$,$,({members}),#23);"
        );

        foreach (int[] some in ids.Chunk(25))
        {
            Assert.NotNull(model.Find(500));
            model.RemoveElements(some.Select(id => model.At(id)));
            Assert.Equal("", model.Errors());
        }

        Assert.Null(model.Find(500));
    }

    [Fact]
    public void A_damaged_relationship_goes_and_is_reported()
    {
        using StepModel model = Open("IFC4").With("(#42),#74);", "(#42),#74,(;");

        model.RemoveElements([model.At(EastWall)]);

        Assert.Null(model.Find(EastWall));
        Assert.Equal([76], model.GetQueryProblems().Select(problem => problem.Instance).Ids());
    }

    [Fact]
    public void What_is_no_object_of_the_model_is_refused()
    {
        using StepModel model = Open("IFC4");
        using StepModel other = Open("IFC4");
        using StepModel coreAlone = StepModel.Open(model.Bytes(), CoreSchema.Instance);
        byte[] before = model.Bytes();

        StepEntity[] refused = [model.At(Furnished.Project), model.At(Brick), other.At(EastWall), null!];
        Assert.All(refused, bad => Assert.Throws<ArgumentException>(() => model.RemoveElements([model.At(Door), bad])));
        Assert.Throws<InvalidOperationException>(() => coreAlone.RemoveElements([coreAlone.At(Door)]));
        Assert.Equal(before, model.Bytes());
    }

    [Theory]
    [MemberData(nameof(Each))]
    public void Purging_takes_what_nothing_uses_and_no_more(string release)
    {
        using StepModel model = Furnished.Open(
            release,
            """
            #400=IFCMATERIAL('Spare');
            #401=IFCRELASSOCIATESMATERIAL(@,$,$,(#62),#400);
            #402=IFCCARTESIANPOINT((1.,2.));
            #403=IFCPOLYLINE((#206,#402));
            #404=IFCPRESENTATIONLAYERASSIGNMENT('Spare',$,(#403));
            """
        );
        long[] before = model.All<StepEntity>().Ids();

        int count = model.Purge();

        long[] purged = [.. before.Except(model.All<StepEntity>().Ids())];
        Assert.Equal([OtherWallType, BeamType, 400, 401, 402, 403, 404], purged);
        Assert.Equal(purged.Length, count);
        Assert.Equal("", model.Errors());
    }
}
