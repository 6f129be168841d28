using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Buildings.Tests;

public class AuthoredShapeTests
{
    public static MatrixTheoryData<string, LengthUnit> Files =>
        new(["IFC2X3", "IFC4", "IFC4X3_ADD2"], Enum.GetValues<LengthUnit>());

    [Theory]
    [MemberData(nameof(Files))]
    public void A_wall_stands_left_of_its_line_and_loses_its_openings(string release, LengthUnit unit)
    {
        using var plot = new Plot(release, unit);
        var wall = plot.Storey.AddWall<IfcWall>("Wall", (1, 2), (1, 8), height: 2.5, thickness: 0.3);
        var door = wall.AddDoor<IfcDoor>("Door", along: 1, width: 1, height: 2);
        var window = wall.AddWindow<IfcWindow>("Window", along: 3, width: 2, height: 1, sill: 1);
        wall.AddOpening<IfcOpeningElement>("Vent", along: 5.5, width: 0.2, height: 0.2, sill: 2);

        Plot.AssertShape(wall, ((6 * 2.5) - 2 - 2 - 0.04) * 0.3, new(0.7, 2, 3), new(1, 8, 5.5));
        Plot.AssertShape(door, 2 * 0.05, new(0.825, 3, 3), new(0.875, 4, 5));
        Plot.AssertShape(window, 2 * 0.05, new(0.825, 5, 4), new(0.875, 7, 5));
        Assert.Equal(plot.Storey, door.GetStorey<IfcBuildingStorey>());
        Assert.Equal(wall, window.GetHost<IfcWall>());
        plot.AssertValid();
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void Slabs_and_spaces_follow_their_outline(string release, LengthUnit unit)
    {
        using var plot = new Plot(release, unit);
        var clockwise = new Outline((1, 1), (1, 7), (4, 7), (4, 4), (9, 4), (9, 1), (1, 1));
        Outline outline = clockwise.WithHole(Outline.Rectangle((2, 2), (3, 4)));
        const double Area = (8 * 3) + (3 * 3) - 2;

        var slab = plot.Storey.AddSlab<IfcSlab>("Slab", outline, top: -0.1, thickness: 0.2);
        var space = plot.Storey.AddSpace<IfcSpace>("Room", outline, height: 2.5);

        Plot.AssertShape(slab, Area * 0.2, new(1, 1, 2.7), new(9, 7, 2.9));
        Plot.AssertShape(space, Area * 2.5, new(1, 1, 3), new(9, 7, 5.5));
        Assert.Equal(plot.Storey, space.GetWhole<IfcBuildingStorey>());
        plot.AssertValid();
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void Columns_and_beams_sweep_their_section(string release, LengthUnit unit)
    {
        using var plot = new Plot(release, unit);
        IfcBuildingStorey storey = plot.Storey;
        var wedge = CrossSection.FromOutline(new Outline((0, 0), (0.2, 0), (0, 0.4)));

        var turned = storey.AddColumn<IfcColumn>("A", (1, 1), 2, CrossSection.Rectangle(0.4, 0.2), Math.PI / 2);
        var round = storey.AddColumn<IfcColumn>("B", (0, 0), 2, CrossSection.Circle(0.4));
        var steel = storey.AddBeam<IfcBeam>("C", (0, 0, 2), (5, 0, 2), CrossSection.IShape(0.1, 0.3, 0.01, 0.02));
        var sided = storey.AddBeam<IfcBeam>("D", (0, 0, 0), (5, 0, 0), wedge);
        var upright = storey.AddBeam<IfcBeam>("E", (0, 0, 0), (0, 0, 1), wedge);

        Plot.AssertShape(turned, 0.16, new(0.9, 0.8, 3), new(1.1, 1.2, 5));
        Assert.Equal(
            Math.PI * 0.04 * 2,
            round.GetShape(new MeshOptions { Quality = MeshQuality.Fine }).Volume!.Value,
            0.003
        );
        Plot.AssertShape(steel, ((2 * 0.1 * 0.02) + (0.26 * 0.01)) * 5, new(0, -0.05, 4.85), new(5, 0.05, 5.15));
        Plot.AssertShape(sided, 0.04 * 5, new(0, 0, 3), new(5, 0.2, 3.4));
        Plot.AssertShape(upright, 0.04, new(0, 0, 3), new(0.2, 0.4, 4));
        plot.AssertValid();
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void Meshes_may_be_open_or_in_parts(string release, LengthUnit unit)
    {
        using var plot = new Plot(release, unit);
        (double, double, double)[] points = [.. Plot.Points, .. Plot.Points.Select(at => (at.X + 5, at.Y, at.Z))];
        (int, int, int)[] triangles = [.. Plot.Triangles, .. Plot.Triangles.Select(t => (t.A + 4, t.B + 4, t.C + 4))];

        var pair = plot.Storey.AddElement<IfcBuildingElementProxy>("Pair", points, triangles);
        var sheet = plot.Storey.AddElement<IfcRoof>("Sheet", Plot.Points, Plot.Triangles[1..]);

        Plot.AssertShape(pair, 2, new(0, 0, 3), new(6, 2, 6));
        Assert.False(sheet.GetShape().IsClosed);
        Assert.Equal(release == "IFC2X3" ? 2 : 0, plot.Core.All<IfcClosedShell>().Count);
        plot.AssertValid();
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void Map_sized_coordinates_survive_saving(string release, LengthUnit unit)
    {
        const double East = 32_500_000.123;
        const double North = 5_600_000.456;
        using var plot = new Plot(release, unit);
        plot.Storey.AddSlab<IfcSlab>("Slab", Outline.Rectangle((East, North), (East + 2, North + 1)), 0, 0.2);
        plot.Storey.AddElement<IfcRoof>(
            "Roof",
            [.. Plot.Points.Select(at => (at.X + East, at.Y + North, at.Z))],
            Plot.Triangles
        );

        using var saved = StepModel.Open(Plot.BytesOf(plot.Model), CoreSchema.Instance);

        Plot.AssertShape(saved.All<IfcSlab>()[0], 0.4, new(East, North, 2.8), new(East + 2, North + 1, 3));
        Plot.AssertShape(saved.All<IfcRoof>()[0], 1, new(East, North, 3), new(East + 1, North + 2, 6));
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void Layers_give_walls_and_slabs_their_thickness(string release, LengthUnit unit)
    {
        using var plot = new Plot(release, unit);
        var wallType = plot.Model.AddType<IfcWallType>("Wall type");
        var slabType = plot.Model.AddType<IfcSlabType>("Slab type");
        var layers = plot.Model.AddLayerSet<IfcMaterialLayerSet>("Set", ("Brick", 0.1), ("Air", 0.05), ("Brick", 0.1));
        new StepEntity[] { wallType, slabType }.AssignMaterial(layers);

        var wall = plot.Storey.AddWall<IfcWall>("Wall", (0, 0), (4, 0), height: 2, wallType);
        var slab = plot.Storey.AddSlab<IfcSlab>("Slab", Outline.Rectangle((0, 0), (4, 2)), top: 0, slabType);

        Plot.AssertShape(wall, 2, new(0, 0, 3), new(4, 0.25, 5));
        Plot.AssertShape(slab, 2, new(0, 0, 2.75), new(4, 2, 3));
        Assert.Equal(["Brick", "Air", "Brick"], wall.GetMaterials().Select(layer => layer.Name));
        Assert.Equal(2, plot.Core.All<IfcMaterial>().Count);
        Assert.Equal(slabType, slab.GetTypeObject<IfcSlabType>());
        Assert.Equal(release == "IFC2X3" ? "IfcWallStandardCase" : "IfcWall", wall.EntityName);
        plot.AssertValid();
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void A_colour_or_a_map_position_replaces_the_one_before(string release, LengthUnit unit)
    {
        using var plot = new Plot(release, unit);
        IfcWall painted = plot.AddWall();
        IfcWall ofBrick = plot.AddWall();
        var brick = plot.Model.AddMaterial<IfcMaterial>("Brick");
        ofBrick.AssignMaterial(brick);
        painted.SetColour(1, 1, 1);
        brick.SetColour(1, 1, 1);
        plot.Model.SetMapPosition(25833, 1, 2);
        int count = plot.Model.Count;

        painted.SetColour(0.25, 0.5, 1, transparency: 0.5);
        brick.SetColour(1, 0.5, 0);
        plot.Model.SetMapPosition(25832, 500_000.25, 5_600_000.5, height: 110, rotation: 0.5);

        Assert.Equal(count, plot.Model.Count);
        Assert.Equal(new Colour(0.25, 0.5, 1, 0.5), painted.GetShape().Parts[0].Colour);
        Assert.Equal(new Colour(1, 0.5, 0), ofBrick.GetShape().Parts[0].Colour);
        Georeference map = plot.Model.GetGeoreference()!;
        Assert.Equal("EPSG:25832", map.CoordinateSystem);
        Assert.Equal(500_000.25, map.Eastings!.Value, 1e-6);
        Assert.Equal(5_600_000.5, map.Northings!.Value, 1e-6);
        Assert.Equal(110, map.Height!.Value, 1e-6);
        Assert.Equal(0.5, map.Rotation!.Value, 1e-12);
        plot.AssertValid();
    }
}
