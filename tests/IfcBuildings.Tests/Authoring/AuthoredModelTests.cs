using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Buildings.Tests;

public class AuthoredModelTests
{
    public static TheoryData<string> EachRelease => ["IFC2X3", "IFC4", "IFC4X3_ADD2"];

    [Theory]
    [MemberData(nameof(EachRelease))]
    public void The_same_seed_gives_the_same_bytes(string release)
    {
        byte[] Build(string? seed)
        {
            using var plot = new Plot(release, seed: seed);
            IfcWall[] walls = [plot.AddWall(), plot.AddWall()];
            walls[0].AddDoor<IfcDoor>("Door", along: 1, width: 1, height: 2);
            walls.SetProperty("Ours", "Shared", 1);
            walls[0].SetProperty("Ours", "Shared", 2);
            walls.AssignType(plot.Model.AddType<IfcWallType>("Type"));
            walls.AssignMaterial(plot.Model.AddMaterial<IfcMaterial>("Brick"));
            walls.AssignClassification("System", "1", "Walls");
            plot.Model.SetMapPosition(25832, 1, 2);
            return Plot.BytesOf(plot.Model);
        }

        Assert.Equal(Build("one"), Build("one"));
        Assert.NotEqual(Build("one"), Build("two"));
        Assert.NotEqual(Build(null), Build(null));
    }

    [Fact]
    public void A_repeatable_model_states_the_given_time()
    {
        using var plot = new Plot("IFC2X3", seed: "seed");

        Assert.Equal("2020-02-03T04:05:06Z", plot.Model.Header.TimeStamp);
        IfcOwnerHistory history = Assert.Single(plot.Core.All<IfcOwnerHistory>());
        Assert.Equal(Plot.Time.ToUnixTimeSeconds(), history.CreationDate.Value);
    }

    [Theory]
    [MemberData(nameof(EachRelease))]
    public void A_reopened_model_keeps_its_units_and_contexts_and_repeats_no_GlobalId(string release)
    {
        using var plot = new Plot(release, LengthUnit.Foot, "seed");
        plot.AddWall();
        using var model = StepModel.Open(Plot.BytesOf(plot.Model), plot.Model.Schema);
        model.MakeRepeatable("seed", Plot.Time);
        StepModel core = model.View(CoreSchema.Instance);

        var wall = core.All<IfcBuildingStorey>()[0].AddWall<StepEntity>("New", (0, 1), (2, 1), 2, 0.25);

        Plot.AssertShape(wall, 1, new(0, 1, 3), new(2, 1.25, 5));
        Assert.Same(model.Schema, wall.EntityType.Schema);
        Assert.Equal(3, core.All<IfcGeometricRepresentationContext>().Count);
        Assert.Empty(model.Validate().Findings);
    }

    [Fact]
    public void Files_of_other_programs_take_a_wall_with_a_door_and_get_no_new_error()
    {
        const long MaxBytes = 1_000_000;
        int authored = 0;
        foreach (string path in Releases.CorpusFiles().Where(path => new FileInfo(path).Length < MaxBytes))
        {
            using var model = StepModel.Open(path, Releases.All());
            StepModel core = model.View(CoreSchema.Instance);
            if (core.All<IfcProject>().Count != 1 || core.All<IfcBuildingStorey>() is not [var storey, ..])
            {
                continue;
            }

            string errorsBefore = model.Errors();
            var wall = storey.AddWall<IfcWall>("New", (0, 0), (3, 4), height: 3, thickness: 0.2);
            wall.AddDoor<IfcDoor>("Door", along: 1, width: 1, height: 2).SetColour(1, 0, 0);
            model.SetMapPosition(25832, 500_000, 5_600_000);

            Assert.Equal((path, 2.6), (path, Math.Round(wall.GetShape().Volume!.Value, 6)));
            Assert.Equal((path, 500_000), (path, Math.Round(model.GetGeoreference()!.Eastings!.Value, 6)));
            Assert.Equal((path, errorsBefore), (path, model.Errors()));
            authored++;
        }

        Assert.NotEqual(0, authored);
    }

    [Fact]
    public void A_wall_of_another_program_takes_a_window_if_it_is_a_box()
    {
        using var model = StepModel.Open(
            TestFiles.InRepository("samples/QuickStart/house.ifc"),
            Releases.Named("IFC4")
        );
        IReadOnlyList<IfcWall> walls = model.View(CoreSchema.Instance).All<IfcWall>();
        IfcWall south = walls.Single(wall => wall.Name?.Value == "South wall");
        IfcWall gable = walls.Single(wall => wall.Name?.Value == "East wall");

        var window = south.AddWindow<IfcWindow>("Top light", along: 3.2, width: 1, height: 0.4, sill: 2.2);

        Plot.AssertShape(window, 0.02, new(3.5, 0.125, 2.2), new(4.5, 0.175, 2.6));
        Assert.Throws<ArgumentException>(() => gable.AddDoor<IfcDoor>("Door", along: 0.5, width: 1, height: 2));
        Assert.Empty(model.Validate().Findings);
    }

    [Theory]
    [MemberData(nameof(EachRelease))]
    public void What_buildingSMART_deprecates_is_left_out(string release)
    {
        using var plot = new Plot(release);
        plot.AddWall().SetColour(1, 0, 0);

        Assert.Equal(release == "IFC4X3_ADD2" ? null : Plot.Level, plot.Storey.Elevation?.Value);
        Assert.Equal(release == "IFC2X3" ? 1 : 0, plot.Core.All<IfcPresentationStyleAssignment>().Count);
    }

    [Theory]
    [MemberData(nameof(EachRelease))]
    public void Bad_input_is_named_and_changes_nothing(string release)
    {
        using var plot = new Plot(release);
        IfcBuildingStorey storey = plot.Storey;
        IfcWall wall = plot.AddWall();
        var bare = plot.Model.AddType<IfcWallType>("Bare");
        var slabType = plot.Model.AddType<IfcSlabType>("Floor");
        slabType.AssignMaterial(plot.Model.AddLayerSet<IfcMaterialLayerSet>("Set", ("Concrete", 0.2)));
        (int, int, int)[] insideOut = [.. Plot.Triangles.Select(triangle => (triangle.A, triangle.C, triangle.B))];
        byte[] before = Plot.BytesOf(plot.Model);

        void Refused(string cause, Action call)
        {
            Assert.Contains(cause, Assert.ThrowsAny<ArgumentException>(call).Message, StringComparison.Ordinal);
            Assert.Equal(before, Plot.BytesOf(plot.Model));
        }

        Refused("'W' has no length", () => storey.AddWall<IfcWall>("W", (1, 1), (1, 1), 2, 0.2));
        Refused("The height is -2 m", () => storey.AddWall<IfcWall>("W", (0, 0), (1, 1), -2, 0.2));
        Refused("NaN is no number", () => storey.AddWall<IfcWall>("W", (0, double.NaN), (1, 1), 2, 0.2));
        Refused("is no IfcCodegen.Core.IfcSlab", () => storey.AddWall<IfcSlab>("W", (0, 0), (1, 1), 2, 0.2));
        Refused("is no storey", () => wall.AddWall<IfcWall>("W", (0, 0), (1, 1), 2, 0.2));
        Refused("has no layers", () => storey.AddWall<IfcWall>("W", (0, 0), (1, 1), 2, bare));
        Refused("takes an IfcWallType", () => storey.AddWall<IfcWall>("W", (0, 0), (1, 1), 2, slabType));
        Refused("from 0 to 5 m, and the opening from 4.5 to 5.5", () => wall.AddDoor<IfcDoor>("D", 4.5, 1, 2));
        Refused("its height runs from 0 to 2.5", () => wall.AddWindow<IfcWindow>("W", 1, 1, 2, sill: 1));
        Refused("Triangle 0 has the index 4", () => storey.AddElement<IfcRoof>("R", Plot.Points, [(0, 1, 4)]));
        Refused("has no area", () => storey.AddElement<IfcRoof>("R", Plot.Points, [(0, 1, 1)]));
        Refused("inside out", () => storey.AddElement<IfcRoof>("R", Plot.Points, insideOut));
        Refused("is no IfcElement", () => storey.AddElement<IfcSite>("R", Plot.Points, Plot.Triangles));
        Refused("The thickness is 0 m", () => plot.Model.AddLayerSet<StepEntity>("S", ("New", 1), ("Thin", 0)));
        Refused("from 0 to 1", () => wall.SetColour(255, 0, 0));
        Refused("has no body", () => storey.SetColour(1, 0, 0));
        Assert.Throws<InvalidOperationException>(() => plot.Model.AddProject<IfcProject>("Second"));
    }

    [Fact]
    public void A_model_needs_a_project_and_a_release()
    {
        using var model = StepModel.Create(CoreSchema.Instance);

        Assert.Throws<InvalidOperationException>(() => model.AddMaterial<IfcMaterial>("Brick"));
        Assert.Throws<InvalidOperationException>(() => model.AddProject<IfcProject>("Project"));
        Assert.Equal(0, model.Count);
    }

    [Fact]
    public void An_outline_must_be_simple()
    {
        static void Refused(string cause, Func<Outline> make) =>
            Assert.Contains(cause, Assert.Throws<ArgumentException>(make).Message, StringComparison.Ordinal);

        Outline square = Outline.Rectangle((0, 0), (9, 9));
        Outline holed = square.WithHole(Outline.Rectangle((2, 2), (6, 6)));

        Refused("three corners", () => new Outline((0, 0), (1, 0), (0, 0)));
        Refused("(0, 0) to (1, 1) meets the edge from (1, 0) to (0, 1)", () => new((0, 0), (1, 1), (1, 0), (0, 1)));
        Refused("touches itself", () => new Outline((0, 0), (1, 0), (2, 0)));
        Refused("touches itself", () => new Outline((0, 0), (4, 0), (4, 2), (2, 0), (0, 2)));
        Refused("repeats its corner at (1, 0)", () => new Outline((0, 0), (1, 0), (1, 0), (0, 1)));
        Refused("clear inside", () => square.WithHole(Outline.Rectangle((-3, 1), (-2, 2))));
        Refused("clear inside", () => square.WithHole(Outline.Rectangle((1, 1), (9, 2))));
        Refused("meets the one at (2, 2)", () => holed.WithHole(Outline.Rectangle((3, 3), (4, 4))));
        Refused("meets the one at (2, 2)", () => holed.WithHole(Outline.Rectangle((1, 1), (7, 7))));
    }
}
