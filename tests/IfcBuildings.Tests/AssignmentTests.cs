using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Metadata;
using static IfcCodegen.Buildings.Tests.SampleBuilding;

namespace IfcCodegen.Buildings.Tests;

public class AssignmentTests
{
    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void A_type_is_replaced_and_its_emptied_relationship_goes(string release)
    {
        using StepModel model = Open(release);

        model.At(NorthWall).AssignType(model.At(OtherWallType));
        Assert.Equal([SouthWall], model.At(WallType).GetOccurrences<StepEntity>().Ids());
        model.At(EastWall).AssignType(model.At(OtherWallType));
        model.At(SouthWall).AssignType(null);

        Assert.Equal([NorthWall, EastWall], model.At(OtherWallType).GetOccurrences<StepEntity>().Ids());
        Assert.Equal((null, WallType, ""), (model.Find(66), model.At(WallType).InstanceId, model.Errors()));
    }

    /// <summary>
    /// Gives each element of a release every type that it accepts, and lets the release's own rules judge.
    /// </summary>
    [Theory]
    [InlineData("IFC4")]
    [InlineData("IFC4X3_ADD2")]
    public void No_accepted_type_breaks_a_rule_on_types(string release)
    {
        using StepModel model = StepModel.Create(Releases.Named(release));
        StepEntity[] types =
        [
            .. Concrete(model, "IfcTypeProduct").Select(entity => model.Add(entity.CreateInstance())),
        ];
        foreach (EntityType entity in Concrete(model, "IfcProduct"))
        {
            // Only the first and last type that fit are kept, which are the most and least likely ones.
            StepEntity first = model.Add(entity.CreateInstance());
            StepEntity last = model.Add(entity.CreateInstance());
            StepEntity[] fitting = [.. types.Where(type => Record.Exception(() => last.AssignType(type)) is null)];
            first.AssignType(fitting.FirstOrDefault());
        }

        IEnumerable<string> broken = model.Validate().Findings.Select(finding => finding.Rule).Distinct();
        Assert.DoesNotContain(broken, rule => rule.EndsWith("Assigned", StringComparison.Ordinal));
        Assert.True(model.View(CoreSchema.Instance).All<IfcRelDefinesByType>().Count > 100);
    }

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void A_new_layer_set_is_placed_as_the_old_one_was(string release)
    {
        using StepModel model = Open(release);
        var layer = new IfcMaterialLayer
        {
            Material = new IfcMaterial { Name = "Oak" },
            LayerThickness = 20,
        };

        model.At(NorthWall).AssignMaterial(new IfcMaterialLayerSet { MaterialLayers = [layer] });

        MaterialPart oak = Assert.Single(model.At(NorthWall).GetMaterials());
        Assert.Equal(("Oak", 0.02), (oak.Name, oak.Thickness));
        Assert.Equal(
            75,
            model.At(NorthWall).GetMaterialDefinition<IfcMaterialLayerSetUsage>()!.OffsetFromReferenceLine.Value
        );
        Assert.Equal((null, ""), (model.Find(Usage), model.Errors()));
    }

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void Two_elements_swap_their_materials(string release)
    {
        using StepModel model = Open(release);

        model.At(Stringer).AssignMaterial(model.At(Wool));
        Assert.Equal("Brick", Assert.Single(model.At(EastWall).GetMaterials()).Name);
        model.At(EastWall).AssignMaterial(model.At(Wool));
        model.At(Stringer).AssignMaterial(model.At(Brick));

        Assert.Equal("Brick", Assert.Single(model.At(Stringer).GetMaterials()).Name);
        Assert.Equal("", model.Errors());
    }

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void A_code_replaces_that_of_its_system_only(string release)
    {
        using StepModel model = Open(release);
        StepEntity wall = model.At(NorthWall);

        wall.AssignClassification("NL-SfB", "21", "Buitenwanden");
        wall.AssignClassification("Uniclass", "EF_25", null);

        Assert.Equal(
            [("Uniclass", "EF_25", "Walls"), ("NL-SfB", "21", "Buitenwanden")],
            wall.GetClassifications().Select(item => (item.System, item.Code, item.Name))
        );
        Assert.Equal((null, ""), (model.Find(112), model.Errors()));
        wall.AssignClassification("NL-SfB", null, null);
        Assert.Single(wall.GetClassifications());
    }

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void An_element_changes_its_storey_and_does_not_move(string release)
    {
        using StepModel model = Open(release);
        var corner = new Vector3d(1, 2, 3);
        Vector3d before = model.At(39).GetTransform().Apply(corner);

        new[] { model.At(NorthWall), model.At(Hall) }.AssignStorey(model.At(Upper));

        Assert.Equal(
            [Hall, NorthWall, Doorway, Stair, Stringer],
            model.At(Upper).GetContents<StepEntity>().Ids().Order()
        );
        Assert.Equal(31, model.At(36).GetValue("PlacementRelTo").AsEntity().InstanceId);
        Assert.Equal(0, (model.At(39).GetTransform().Apply(corner) - before).Length, tolerance: 1e-12);
        Assert.Equal((null, null, ""), (model.Find(37), model.Find(27), model.Errors()));
    }

    [Theory]
    [MemberData(nameof(AllReleases), MemberType = typeof(SampleBuilding))]
    public void A_refused_assignment_changes_nothing(string release)
    {
        using StepModel model = Open(release);
        using StepModel other = Open(release);
        byte[] before = model.Bytes();
        Action[] refused =
        [
            () => new[] { model.At(Stringer), model.At(NorthWall) }.AssignType(model.At(BeamType)),
            () => model.At(EastWall).AssignType(other.At(WallType)),
            () => model.At(NorthWall).AssignMaterial(new IfcMaterial { Name = "Oak" }),
            () => model.At(NorthWall).AssignMaterial(null),
            () => model.At(Doorway).AssignMaterial(model.At(Brick)),
            () => model.At(WallType).AssignMaterial(model.At(Usage)),
            () => new[] { model.At(NorthWall), model.At(Brick) }.AssignClassification("New", "1", null),
            () => new[] { model.At(NorthWall), model.At(Stringer) }.AssignStorey(model.At(Upper)),
            () => new[] { model.At(NorthWall), other.At(EastWall) }.AssignStorey(model.At(Upper)),
            () => model.At(Doorway).AssignStorey(model.At(Upper)),
            () => model.At(Hall).AssignStorey(model.At(Hall)),
            () => model.At(NorthWall).AssignStorey(model.At(EastWall)),
        ];

        Assert.All(refused, assign => Assert.Throws<ArgumentException>(assign));
        Assert.Equal(before, model.Bytes());
    }

    private static IEnumerable<EntityType> Concrete(StepModel model, string supertype) =>
        model
            .Schema.Types.OfType<EntityType>()
            .Where(entity => !entity.IsAbstract && entity.Is(model.Schema.FindType(supertype)!));
}
