using System.Globalization;
using System.Numerics;
using IfcCodegen.Geometry.Tests.Products;
using SharpGLTF.Schema2;

namespace IfcCodegen.Geometry.Tests.Export;

public sealed class ExportTests
{
    private readonly Sketch _sketch = new();

    [Fact]
    public void Glb_has_the_spatial_tree_and_one_mesh_for_a_map()
    {
        string map = _sketch.Map(_sketch.Block(1, 1, 1));
        string storey = _sketch.Product("IFCBUILDINGSTOREY", [], name: "Ground \"floor\"");
        _sketch.Aggregate(_sketch.Project, storey);
        string walls = Sketch.List(_sketch.Wall(_sketch.Mapped(map)), _sketch.Wall(_sketch.Mapped(map, 5)));
        _sketch.Add($"IFCRELCONTAINEDINSPATIALSTRUCTURE({_sketch.NewGuid},$,$,$,{walls},{storey})");
        ModelRoot file = Glb();
        Node floor = file
            .DefaultScene.VisualChildren.Single()
            .VisualChildren.Single(node => node.Name == "Project")
            .VisualChildren.Single();
        Assert.Equal("Ground \"floor\"", floor.Name);
        Assert.Equal(
            _sketch.Open().All<Core.IfcWall>().Select(wall => wall.GlobalId.Value),
            floor.VisualChildren.Select(node => (string?)node.Extras["globalId"])
        );
        Assert.Single(file.LogicalMeshes);
        ShapeAssert.Box(new(0, 0, -1), new(6, 1, 0), BoundsOf(Corners(file)));
    }

    [Fact]
    public void Glb_keeps_its_precision_at_map_coordinates()
    {
        _sketch.Wall(_sketch.Block(1, 1, 1, _sketch.Frame(500_000.1234, 5_400_000.5678, 0)));
        _sketch.Product(
            "IFCWALL",
            [_sketch.Body(_sketch.Block(1, 1, 1))],
            _sketch.Frame(590_000.4321, 5_490_000.8765, 0)
        );
        ShapeAssert.Box(
            new(500_000.1234, 0, -5_490_001.8765),
            new(590_001.4321, 1, -5_400_000.5678),
            BoundsOf(Corners(Glb())),
            slack: 5e-5
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_mirrored_and_sheared_part_stays_outward_in_both_formats(double turn)
    {
        string frame = _sketch.Frame(0, 0, 0, _sketch.Direction(0, 0, 1), _sketch.Direction(1, turn, 0));
        string turned = _sketch.Add($"IFCREPRESENTATIONMAP({frame},{_sketch.Body(_sketch.Block(1, 1, 1))})");
        string axes = $"{_sketch.Direction(-1, 0, 0)},{_sketch.Direction(0, 1, 0)}";
        string mirror = _sketch.Add(
            $"IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM({axes},{_sketch.Point(1, 2, 3)},2.,$,1.,3.)"
        );
        _sketch.Wall(_sketch.Add($"IFCMAPPEDITEM({turned},{mirror})"), _sketch.Block(1, 1, 1));
        Assert.Equal(7, VolumeOf(Corners(Glb())), 1e-4);

        using var text = new StringWriter();
        _sketch.Shapes().WriteObj(text);
        Assert.Equal(7, VolumeOf(ObjCorners(text.ToString())), 1e-4);
    }

    [Fact]
    public void Colours_reach_both_formats_and_a_name_stays_one_line()
    {
        string block = _sketch.Block(1, 1, 1);
        _sketch.Paint(block, new Colour(1, 0.5, 0, 0.25));
        _sketch.Product("IFCWALL", [_sketch.Body(block)], name: @"a\X\0Av 9 9 9");
        Material material = Glb().LogicalMaterials.Single();
        Assert.Equal(AlphaMode.BLEND, material.Alpha);
        Assert.Equal(
            0,
            (material.FindChannel("BaseColor")!.Value.Color - new Vector4(1, 0.214f, 0, 0.75f)).Length(),
            1e-3
        );

        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            _sketch.Shapes().Export(Path.Combine(folder.FullName, "a.obj"), TestContext.Current.CancellationToken);
            Assert.Equal(
                ["newmtl colour0", "Kd 1 0.5 0", "d 0.75"],
                File.ReadAllLines(Path.Combine(folder.FullName, "a.mtl"))
            );
            Assert.Contains(
                "_a_v_9_9_9\n",
                File.ReadAllText(Path.Combine(folder.FullName, "a.obj")),
                StringComparison.Ordinal
            );
            Assert.Equal(2, folder.GetFiles().Length);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    [Fact]
    public void A_long_name_is_whole_on_its_product_and_short_on_each_part()
    {
        string name = new('x', 10_000);
        _sketch.Product("IFCWALL", [_sketch.Body(_sketch.Block(1, 1, 1), _sketch.Block(2, 2, 2))], name: name);

        Node wall = Glb().LogicalNodes.Single(node => node.Name == name);
        Assert.Equal([255, 255], wall.VisualChildren.Select(part => part.Name.Length));
    }

    [Fact]
    public void A_file_with_nothing_or_only_curves_is_valid()
    {
        Assert.Empty(Glb().LogicalMeshes);
        _sketch.Product("IFCWALL", [_sketch.Representation("Axis", _sketch.Polygon((0, 0), (2, 0), (2, 1)))]);
        MeshPrimitive line = Glb().LogicalMeshes.Single().Primitives.Single();
        Assert.Equal((PrimitiveType.LINE_STRIP, 4), (line.DrawPrimitiveType, line.GetVertexAccessor("POSITION").Count));
    }

    [Fact]
    public void A_mesh_too_large_for_short_indices_survives()
    {
        _sketch.Wall(_sketch.Add($"IFCSPHERE({_sketch.Origin},150.)"), _sketch.Block(1, 1, 1));
        ModelRoot file = Glb();
        Assert.Contains(file.LogicalAccessors, accessor => accessor.Encoding == EncodingType.UNSIGNED_INT);
        Assert.Equal(1, VolumeOf(Corners(file)) / (4 * Math.PI / 3 * 150 * 150 * 150), 1e-3);
    }

    [Fact]
    public void A_cycle_of_wholes_ends()
    {
        string first = _sketch.Wall(_sketch.Block(1, 1, 1));
        string second = _sketch.Wall(_sketch.Block(1, 1, 2));
        _sketch.Aggregate(first, second);
        _sketch.Aggregate(second, first);
        Assert.Equal(3, VolumeOf(Corners(Glb())), 1e-6);
    }

    [Fact]
    public void A_profile_without_area_is_a_problem_and_no_empty_mesh()
    {
        string profile = _sketch.Add($"IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,$,$,1.,1.E-9,0.1)");
        string sliver = _sketch.Add($"IFCEXTRUDEDAREASOLID({profile},$,{_sketch.Direction(0, 0, 1)},1.)");
        string wall = _sketch.Wall(sliver, _sketch.Block(1, 1, 1));

        ShapeAssert.Problem(sliver, "no face with an area", _sketch.ShapeOf(wall));
        Assert.Single(Glb().LogicalMeshes);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static Bounds3d BoundsOf(List<Vector3d> points) =>
        points.Aggregate(Bounds3d.Empty, (box, point) => box.Including(point));

    private static double VolumeOf(List<Vector3d> corners) =>
        corners.Chunk(3).Sum(triangle => Vector3d.Dot(triangle[0], Vector3d.Cross(triangle[1], triangle[2]))) / 6;

    /// <summary>Three corners for each triangle, placed in doubles as a viewer does.</summary>
    private static List<Vector3d> Corners(ModelRoot file)
    {
        List<Vector3d> corners = [];
        foreach (Node node in file.LogicalNodes.Where(node => node.Mesh is not null))
        {
            Transform3d world = WorldTransformOf(node);
            foreach (MeshPrimitive primitive in node.Mesh.Primitives)
            {
                IList<Vector3> stored = [.. primitive.GetVertexAccessor("POSITION").AsVector3Array()];
                Vector3d[] points = [.. stored.Select(point => world.Apply(new(point.X, point.Y, point.Z)))];
                foreach ((int a, int b, int c) in primitive.GetTriangleIndices())
                {
                    int[] outward = world.Determinant > 0 ? [a, b, c] : [a, c, b];
                    corners.AddRange(outward.Select(index => points[index]));
                }
            }
        }

        return corners;
    }

    private static Transform3d WorldTransformOf(Node node)
    {
        Transform3d world = Transform3d.Identity;
        for (Node? step = node; step is not null; step = step.VisualParent)
        {
            Matrix4x4 m = step.LocalMatrix;
            var local = new Transform3d(
                new(m.M11, m.M12, m.M13),
                new(m.M21, m.M22, m.M23),
                new(m.M31, m.M32, m.M33),
                new(m.M41, m.M42, m.M43)
            );
            world = local * world;
        }

        return world;
    }

    private static List<Vector3d> ObjCorners(string text)
    {
        List<Vector3d> points = [];
        List<Vector3d> corners = [];
        foreach (string line in text.Split('\n', StringSplitOptions.TrimEntries))
        {
            string[] words = line.Split(' ');
            if (words[0] == "v")
            {
                points.Add(new Vector3d(Number(words[1]), Number(words[2]), Number(words[3])));
            }
            else if (words[0] == "f")
            {
                corners.AddRange(words[1..].Select(corner => points[(int)Number(corner.Split('/')[0]) - 1]));
            }
        }

        return corners;
    }

    /// <summary>Read back, and validated, by a library that is not ours.</summary>
    private ModelRoot Glb()
    {
        using var bytes = new MemoryStream();
        _sketch.Shapes(new MeshOptions { IncludeCurves = true }).WriteGlb(bytes);
        return ModelRoot.ParseGLB(bytes.ToArray());
    }
}
