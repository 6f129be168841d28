using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Tests.Products;

/// <summary>Sets what is read by rows against what the same records give through their objects.</summary>
public sealed class RowReadingTests
{
    private readonly Sketch _sketch = new();
    private readonly Random _random = new(19);

    [Fact]
    public void Random_shells_give_the_same_triangles_colours_and_notes()
    {
        string[] points = [.. Enumerable.Range(0, 40).Select(_ => _sketch.Point(Number(), Number(), Number()))];
        for (int shell = 0; shell < 50; shell++)
        {
            string[] faces = [.. Enumerable.Range(0, _random.Next(1, 20)).Select(_ => RandomFace(points))];
            _sketch.Paint(faces[^1], new Colour(1, 0, 0, 0));
            _sketch.Shell(faces);
        }

        using StepModel model = _sketch.Open();
        Assert.Equal(50, model.All<IfcClosedShell>().Count);
        foreach (IfcClosedShell shell in model.All<IfcClosedShell>())
        {
            ShapeContext byRows = NewContext();
            ShapeContext byObjects = NewContext();
            TriangleMesh? quick = FacetMesher.TryMesh(shell, byRows, new FacePalette());
            TriangleMesh general = new FaceReader(byObjects, new FacePalette()).Triangulate(shell, shell.CfsFaces);

            Assert.NotNull(quick);
            Assert.Equal(general.Vertices, quick.Vertices);
            Assert.Equal(general.Triangles, quick.Triangles);
            Assert.Equal(byObjects.Notes, byRows.Notes);
        }
    }

    [Theory]
    [InlineData("IFCCARTESIANPOINT((0.,'a',0.))")]
    [InlineData("IFCCARTESIANPOINT((0.,1.E20,0.))")]
    [InlineData("IFCCARTESIANPOINT(())")]
    [InlineData("IFCDIRECTION((0.,1.,0.))")]
    public void A_shell_with_a_broken_point_is_left_to_the_reader_that_names_it(string record)
    {
        string broken = _sketch.Add($"{record}");
        string[] faces = _sketch.CubeFaces(0, 1, (face, points) => face == 0 ? [broken, .. points[1..]] : points);
        string shell = _sketch.Shell(faces);
        using StepModel model = _sketch.Open();

        Assert.Null(FacetMesher.TryMesh(model.All<IfcClosedShell>()[0], NewContext(), palette: null));
        Assert.EndsWith("The face is left out.", _sketch.ShapeOf(shell).Problems[0].Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void Random_placements_give_the_same_frames()
    {
        for (int i = 0; i < 50; i++)
        {
            _sketch.Frame(Number(), Number(), Number(), OptionalDirection(), OptionalDirection());
        }

        using StepModel model = _sketch.Open();
        Assert.True(model.All<IfcAxis2Placement3D>().Count >= 50);
        foreach (IfcAxis2Placement3D placement in model.All<IfcAxis2Placement3D>())
        {
            IList<IfcLengthMeasure> location = ((IfcCartesianPoint)placement.Location).Coordinates;
            var origin = new Vector3d(location[0].Value, location[1].Value, location[2].Value);
            Vector3d z = UnitOf(placement.Axis) ?? Vector3d.UnitZ;

            Assert.True(FrameRecords.TryRead(placement, out Transform3d frame));
            Assert.Equal(PlacementReader.Frame(origin, z, UnitOf(placement.RefDirection)), frame);
        }
    }

    [Theory]
    [InlineData("((0.,0.,0.),(1.,0.,0.),(0.,1.,0.),(0.,0.,6.))", "(1,3,2)")]
    [InlineData("((0,0,0),(1,0,0),(0,1,0),(0,0,6))", "(1.,3,2.)")]
    public void A_face_set_is_the_same_however_its_numbers_are_written(string coordinates, string firstFace)
    {
        string[] corners = [firstFace, "(1,2,4)", "(2,3,4)", "(3,1,4)"];
        string list = _sketch.Add($"IFCCARTESIANPOINTLIST3D({coordinates})");
        string[] faces = Array.ConvertAll(corners, face => _sketch.Add($"IFCINDEXEDPOLYGONALFACE({face})"));
        string polygons = _sketch.Add($"IFCPOLYGONALFACESET({list},.T.,{Sketch.List(faces)},$)");
        string triangles = _sketch.Add($"IFCTRIANGULATEDFACESET({list},$,.T.,{Sketch.List(corners)},$)");

        ShapeAssert.Solid(1, _sketch.ShapeOf(polygons));
        ShapeAssert.Solid(1, _sketch.ShapeOf(triangles));
    }

    [Fact]
    public void An_index_with_a_fraction_is_a_problem()
    {
        string list = _sketch.Add($"IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1.,0.,0.),(0.,1.,0.)))");
        string face = _sketch.Add($"IFCINDEXEDPOLYGONALFACE((1,2,3.5))");
        Shape shape = _sketch.ShapeOf(_sketch.Add($"IFCPOLYGONALFACESET({list},$,({face}),$)"));

        Assert.Equal(Sketch.IdOf(face), Assert.Single(shape.Problems).Instance.InstanceId);
    }

    [Fact]
    public void A_shape_names_the_very_objects_that_the_model_hands_out()
    {
        string shell = _sketch.Shell(_sketch.CubeFaces(0, 1, (_, points) => [.. Enumerable.Reverse(points)]));
        string brep = _sketch.Add($"IFCFACETEDBREP({shell})");
        string flat = _sketch.Block(1, 1, 0);
        _sketch.Wall(brep, flat);
        using StepModel model = _sketch.Open();

        Shape shape = Assert.Single(model.GetShapes());

        Assert.Same(model.Find(Sketch.IdOf(brep)), Assert.Single(shape.Parts).Item);
        Assert.Same(model.Find(Sketch.IdOf(shell)), Assert.Single(shape.Notes).Instance);
        Assert.Same(model.Find(Sketch.IdOf(flat)), Assert.Single(shape.Problems).Instance);
    }

    private static ShapeContext NewContext() => new(Metres: 1, Radians: 1, new Tolerance(0.005, 0.5, 1e-6));

    private static Vector3d? UnitOf(IfcDirection? direction) =>
        direction?.DirectionRatios is [var x, var y, var z]
            ? new Vector3d(x.Value, y.Value, z.Value).Normalized()
            : null;

    private double Number() => (_random.NextDouble() * 20) - 10;

    private string OptionalDirection() => _random.Next(3) == 0 ? "$" : _sketch.Direction(Number(), Number(), Number());

    private string RandomFace(string[] points)
    {
        var bounds = new string[_random.Next(1, 4)];
        for (int i = 0; i < bounds.Length; i++)
        {
            string loop = _sketch.Add($"IFCPOLYLOOP({Sketch.List(_random.GetItems(points, _random.Next(2, 9)))})");
            string entity = i == 0 ? "IFCFACEOUTERBOUND" : "IFCFACEBOUND";
            string orientation = _random.Next(2) == 0 ? ".T." : ".F.";
            bounds[i] = _sketch.Add($"{entity}({loop},{orientation})");
        }

        return _sketch.Add($"IFCFACE({Sketch.List(bounds)})");
    }
}
