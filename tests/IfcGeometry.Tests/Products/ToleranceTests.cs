namespace IfcCodegen.Geometry.Tests.Products;

/// <summary>The tolerance follows the context's Precision, and the scale of mapped items.</summary>
public sealed class ToleranceTests
{
    /// <summary>A wall of 4 by 1 by 3, with a window of 1 by 1 that goes right through.</summary>
    private const double AreaWithoutFilm = 38 - 2 + 4;

    /// <summary>The same wall with a recess.</summary>
    private const double AreaWithFilm = 38 + 4;

    [Theory]
    [InlineData(1e-4, 0.5e-4, AreaWithoutFilm)]
    [InlineData(1e-4, 1e-4, AreaWithoutFilm)]
    [InlineData(1e-4, 3e-4, AreaWithFilm)]
    [InlineData(1e-5, 0.5e-4, AreaWithFilm)]
    [InlineData(1e-2, 0.9e-3, AreaWithoutFilm)]
    [InlineData(1e-2, 2e-3, AreaWithFilm)]
    public void A_cut_that_stops_short_by_less_than_the_precision_goes_through(
        double precision,
        double shortfall,
        double area
    )
    {
        var sketch = new Sketch(precision: precision);
        string window = sketch.Frame(1, 0, 1);
        string ofPrisms = sketch.Wall(sketch.Extrusion(4, 1, 3));
        sketch.Opening(ofPrisms, sketch.Body(sketch.Extrusion(1, 1 - shortfall, 1, window)));
        string ofMeshes = sketch.Wall(sketch.Block(4, 1, 3));
        sketch.Opening(ofMeshes, sketch.Body(sketch.Block(1, 1 - shortfall, 1, window)));
        sketch.Wall(sketch.Boolean("DIFFERENCE", sketch.Block(4, 1, 3), sketch.Block(1, 1 - shortfall, 1, window)));

        List<Shape> walls = sketch.Shapes();

        Assert.Equal(3, walls.Count);
        Assert.All(walls, wall => Assert.Equal(area, wall.Area, 0.02));
    }

    [Fact]
    public void A_sheet_that_is_thinner_than_the_precision_survives_a_cut()
    {
        var sketch = new Sketch(precision: 1e-3);
        string sheet = sketch.Wall(sketch.Block(4, 0.0005, 3));
        sketch.Opening(sheet, sketch.Body(sketch.Block(1, 2, 1, sketch.Frame(1, -1, 1))));

        ShapeAssert.Solid(11 * 0.0005, sketch.ShapeOf(sheet));
    }

    [Theory]
    [InlineData(1e-4, true)]
    [InlineData(1e-5, false)]
    public void Cracks_within_the_precision_are_welded(double precision, bool isClosed)
    {
        var sketch = new Sketch(precision: precision);
        string[] faces = [.. sketch.CubeFaces(0, 1)[..3], .. sketch.CubeFaces(0.00005, 1.00005)[3..]];

        Shape shape = sketch.ShapeOf(sketch.Wall(sketch.Add($"IFCFACETEDBREP({sketch.Shell(faces)})")));

        Assert.Equal(isClosed, shape.IsClosed);
    }

    [Fact]
    public void A_map_that_is_drawn_in_metres_keeps_its_thin_parts_in_a_file_of_millimetres()
    {
        var sketch = new Sketch(".MILLI.");
        string outline = sketch.Polygon((0, 0), (0.1, 0), (0.1, 0.006), (0.006, 0.006), (0.006, 0.1), (0, 0.1));
        string profile = sketch.Add($"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{outline})");
        string angle = sketch.Add($"IFCEXTRUDEDAREASOLID({profile},$,{sketch.Direction(0, 0, 1)},2.)");
        string wall = sketch.Wall(Scaled(sketch, sketch.Map(angle), 1000));
        ShapeAssert.Solid(0.002328, sketch.ShapeOf(wall));

        sketch.Opening(wall, sketch.Body(sketch.Block(200, 200, 1000, sketch.Frame(-50, -50, 500))));
        ShapeAssert.Solid(0.002328 / 2, sketch.ShapeOf(wall));
    }

    [Theory]
    [InlineData(0.001, 1024)]
    [InlineData(1000, 1.0 / 1024)]
    public void A_scaled_map_is_as_fine_as_the_same_shape_drawn_to_size(double radius, double scale)
    {
        var sketch = new Sketch();
        string Sphere(double size) => sketch.Add($"IFCSPHERE({sketch.Origin},{size:E16})");
        string mapped = sketch.Wall(Scaled(sketch, sketch.Map(Sphere(radius)), scale));
        string drawn = sketch.Wall(Sphere(radius * scale));

        Assert.Equal(sketch.ShapeOf(drawn).TriangleCount, sketch.ShapeOf(mapped).TriangleCount);
    }

    [Fact]
    public void Uses_of_a_map_share_a_mesh_only_at_like_scales()
    {
        var sketch = new Sketch();
        string map = sketch.Map(sketch.Add($"IFCSPHERE({sketch.Origin},0.1)"));

        Shape shape = sketch.ShapeOf(
            sketch.Wall(Scaled(sketch, map, 1), Scaled(sketch, map, 0.7), Scaled(sketch, map, 50))
        );

        Assert.Same(shape.Parts[0].Mesh, shape.Parts[1].Mesh);
        Assert.True(shape.Parts[2].Mesh.TriangleCount > shape.Parts[0].Mesh.TriangleCount);
    }

    private static string Scaled(Sketch sketch, string map, double scale)
    {
        string target = sketch.Add($"IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,{sketch.Point(0, 0, 0)},{scale:E16},$)");
        return sketch.Add($"IFCMAPPEDITEM({map},{target})");
    }
}
