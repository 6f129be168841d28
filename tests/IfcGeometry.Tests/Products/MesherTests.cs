namespace IfcCodegen.Geometry.Tests.Products;

public sealed class MesherTests
{
    private readonly Sketch _sketch = new();

    [Fact]
    public void Results_are_in_metres_with_the_placement_beside_the_mesh()
    {
        var sketch = new Sketch(".MILLI.");
        Shape shape = sketch.ShapeOf(
            sketch.Product("IFCWALL", [sketch.Body(sketch.Extrusion(1000, 1, 2000))], sketch.Frame(5_000_000_001, 0, 0))
        );
        ShapeAssert.Solid(0.002, shape);
        ShapeAssert.Box(new(5_000_000.001, 0, 0), new(5_000_001.001, 0.001, 2), shape.Bounds);
        Assert.Equal(1, shape.Parts[0].Mesh.Positions.ToArray().Max(position => position.X), 1e-12);
    }

#if IFC_SCHEMA_IFC4
    [Fact]
    public void A_product_of_a_release_is_meshed_in_one_call()
    {
        _sketch.Wall(_sketch.Block(1, 2, 3));
        using StepModel model = _sketch.Open(Ifc4.Ifc4Schema.Instance);
        ShapeAssert.Solid(6, model.All<Ifc4.IfcWall>()[0].GetShape());
    }
#else
    [Fact]
    public void A_product_of_a_release_is_meshed_in_one_call() =>
        Assert.Skip("The official schema IFC4 is not at hand.");
#endif

    [Fact]
    public void Edges_are_hard_and_curved_faces_smooth()
    {
        Mesh block = _sketch.ShapeOf(_sketch.Block(1, 1, 1)).Parts[0].Mesh;
        Assert.Equal((24, 36), (block.Positions.Length, block.Indices.Length));
        Assert.All(Enumerable.Range(0, 24), i =>
            Assert.Equal(0.5, Vector3d.Dot(block.Positions[i] - new Vector3d(0.5, 0.5, 0.5), block.Normals[i]), 1e-12)
        );

        Mesh ball = _sketch.ShapeOf(_sketch.Add($"IFCSPHERE({_sketch.Origin},1.)")).Parts[0].Mesh;
        Assert.Equal(ball.Positions.Length, ball.Positions.ToArray().Distinct().Count());
        Assert.All(Enumerable.Range(0, ball.Positions.Length), i =>
            Assert.InRange(Vector3d.Dot(ball.Positions[i], ball.Normals[i]), 0.99, 1.000001)
        );
    }

    [Theory]
    [InlineData(0.004)]
    [InlineData(3)]
    public void Fine_quality_keeps_a_sphere_within_its_promise(double radius)
    {
        Shape shape = _sketch.ShapeOf(
            _sketch.Add($"IFCSPHERE({_sketch.Origin},{radius:F3})"),
            new MeshOptions { Quality = MeshQuality.Fine }
        );
        Assert.Equal(1, shape.Volume!.Value / (4 * Math.PI / 3 * Math.Pow(radius, 3)), 0.002);
    }

    [Fact]
    public void The_body_is_preferred_and_a_box_stands_in_for_none()
    {
        string box = _sketch.Representation("Box", _sketch.Add($"IFCBOUNDINGBOX({_sketch.Point(0, 0, 0)},2.,2.,2.)"));
        string clearance = _sketch.Representation("Clearance", _sketch.Block(5, 5, 5));
        ShapeAssert.Solid(
            1,
            _sketch.ShapeOf(_sketch.Product("IFCWALL", [box, clearance, _sketch.Body(_sketch.Block(1, 1, 1))]))
        );
        ShapeAssert.Solid(8, _sketch.ShapeOf(_sketch.Product("IFCWALL", [clearance, box])));

        string reference = _sketch.Representation("Reference", _sketch.Block(1, 1, 1));
        Assert.Empty(_sketch.ShapeOf(_sketch.Product("IFCWALL", [reference])).Parts);
    }

    [Fact]
    public void Spaces_openings_and_curves_come_only_when_asked_for()
    {
        string wall = _sketch.Product(
            "IFCWALL",
            [
                _sketch.Body(_sketch.Block(2, 1, 1)),
                _sketch.Representation("Axis", _sketch.Polygon((0, 0), (2, 0), (2, 1))),
            ],
            _sketch.Frame(0, 0, 7)
        );
        _sketch.Opening(wall, _sketch.Body(_sketch.Block(1, 1, 1)));
        _sketch.Product("IFCSPACE", [_sketch.Body(_sketch.Block(1, 1, 1))]);
        Assert.Empty(Assert.Single(_sketch.Shapes()).Curves);

        List<Shape> all = _sketch.Shapes(
            new MeshOptions
            {
                IncludeSpaces = true,
                IncludeOpenings = true,
                IncludeCurves = true,
            }
        );
        Assert.Equal(["IfcWall", "IfcOpeningElement", "IfcSpace"], all.Select(shape => shape.Instance.EntityName));
        Assert.Equal("Axis", Assert.Single(all[0].Curves).Role);
        Assert.Equal([new(0, 0, 7), new(2, 0, 7), new(2, 1, 7), new(0, 0, 7)], all[0].Curves[0].Points);
    }

    [Fact]
    public void A_colour_comes_from_the_item_then_the_mapped_item_then_the_material()
    {
        var own = new Colour(1, 0, 0, 0.5);
        var ofMapped = new Colour(0, 1, 0);
        var ofMaterial = new Colour(0, 0, 1);
        string styled = _sketch.Block(1, 1, 1);
        string plain = _sketch.Block(2, 2, 2);
        string mapped = _sketch.Mapped(_sketch.Map(styled, plain));
        string wall = _sketch.Wall(mapped, plain);
        string material = _sketch.Add($"IFCMATERIAL('Brick',$,$)");
        _sketch.Paint(styled, own);
        _sketch.Paint(mapped, ofMapped);
        string look = _sketch.Add($"IFCSTYLEDREPRESENTATION($,$,$,({_sketch.Paint("$", ofMaterial)}))");
        _sketch.Add($"IFCMATERIALDEFINITIONREPRESENTATION($,$,({look}),{material})");
        _sketch.Add($"IFCRELASSOCIATESMATERIAL({_sketch.NewGuid},$,$,$,({wall}),{material})");
        Assert.Equal([own, ofMapped, ofMaterial], _sketch.ShapeOf(wall).Parts.Select(part => part.Colour));
    }

#if IFC_SCHEMA_IFC4X3_ADD2
    [Fact]
    public void A_style_assignment_counts_in_a_release_that_dropped_it()
    {
        string block = _sketch.Block(1, 1, 1);
        string red = _sketch.Add($"IFCCOLOURRGB($,1.,0.,0.)");
        string shading = _sketch.Add($"IFCSURFACESTYLESHADING({red},$)");
        string style = _sketch.Add($"IFCSURFACESTYLE($,.BOTH.,({shading}))");
        _sketch.Add($"IFCSTYLEDITEM({block},({_sketch.Add($"IFCPRESENTATIONSTYLEASSIGNMENT(({style}))")}),$)");
        using StepModel model = _sketch.Open(Ifc4x3.Ifc4x3Schema.Instance);
        Assert.Equal(new Colour(1, 0, 0), model.Find(Sketch.IdOf(block))!.GetShape().Parts[0].Colour);
    }
#else
    [Fact]
    public void A_style_assignment_counts_in_a_release_that_dropped_it() =>
        Assert.Skip("The official schema IFC4X3_ADD2 is not at hand.");
#endif

    [Fact]
    public void An_absurd_item_costs_only_itself()
    {
        string absurd = _sketch.Block(1e200, 1e200, 1);
        Shape shape = _sketch.ShapeOf(_sketch.Wall(absurd, _sketch.Block(1, 1, 1)));
        Assert.Equal(Sketch.IdOf(absurd), Assert.Single(shape.Problems).Instance.InstanceId);
        Assert.Equal(1, shape.Volume!.Value, 1e-9);
    }

    [Fact]
    public void A_missing_item_costs_only_itself()
    {
        string body = _sketch.Body("#9999", _sketch.Block(1, 1, 1));
        Shape shape = _sketch.ShapeOf(_sketch.Product("IFCWALL", [body]));
        ShapeAssert.Problem(body, "#9999", shape);
        Assert.Single(shape.Parts);
    }

    [Fact]
    public void Shapes_and_meshes_describe_themselves()
    {
        string wall = _sketch.Wall(_sketch.Block(1, 2, 1.2), "#9999");
        Shape shape = _sketch.ShapeOf(wall);
        Mesh mesh = shape.Parts[0].Mesh;

        Assert.Equal($"{wall} IfcWall: 1 part, 12 triangles, 2.4 m³, 1 problem", shape.ToString());
        Assert.Equal("12 triangles, 2.4 m³", mesh.ToString());
        Assert.Equal(12, new Mesh.DebugView(mesh).Triangles.Distinct().Count());
    }

    [Fact]
    public void What_has_no_shape_is_refused() =>
        Assert.Throws<ArgumentException>(() => _sketch.ShapeOf(_sketch.Project));

    [Fact]
    public void A_stream_reports_progress_and_can_be_cancelled()
    {
        for (int i = 0; i < 100; i++)
        {
            _sketch.Wall(_sketch.Block(1, 1, 1));
        }

        using StepModel model = _sketch.Open();
        using var source = new CancellationTokenSource();
        var progress = new CancelAtHalf(source);
        var stop = Assert.Throws<OperationCanceledException>(() =>
            model.GetShapes(new MeshOptions { Progress = progress }, source.Token).ToList()
        );
        Assert.Equal((source.Token, 0.5), (stop.CancellationToken, progress.Last));
    }

    private sealed class CancelAtHalf(CancellationTokenSource source) : IProgress<double>
    {
        public double Last { get; private set; }

        public void Report(double value)
        {
            Last = value;
            if (value >= 0.5)
            {
                source.Cancel();
            }
        }
    }
}
