using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Profiles;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Tests.Sweeps;

/// <summary>Reads instance #1 of some records, in metres and degrees, at the fine tolerance.</summary>
internal static class SweptShape
{
    /// <summary>Records that every test may refer to.</summary>
    private const string Common = """
        #900=IFCCARTESIANPOINT((0.,0.,0.));
        #901=IFCDIRECTION((1.,0.,0.));
        #902=IFCDIRECTION((0.,1.,0.));
        #903=IFCDIRECTION((0.,0.,1.));
        #904=IFCAXIS2PLACEMENT3D(#900,$,$);
        #905=IFCAXIS1PLACEMENT(#900,#902);
        #906=IFCCARTESIANPOINT((0.,0.));
        #907=IFCAXIS2PLACEMENT2D(#906,$);
        """;

    public static ShapeContext Context() => new(1, Math.PI / 180, new Tolerance(0.001, Math.Tau / 96, 1e-6));

    public static ShapeContext Strict() => Context() with { MayGuess = false };

    public static ShapeContext ExportedBy(string program) => Context() with { Exporter = new Exporter(program) };

    public static Profile Profile(string records, ShapeContext? context = null)
    {
        using StepModel model = Open(records);
        return ProfileReader.Read(model.Get<IfcProfileDef>(1), context ?? Context());
    }

    public static TriangleMesh Mesh(string records, ShapeContext? context = null)
    {
        using StepModel model = Open(records);
        return ItemReader
            .Read(model.Get<IfcRepresentationItem>(1), context ?? Context())
            .Triangulated(WorkMeter.Unlimited());
    }

    /// <summary>
    /// The mesh, which must be closed by index, have no problem, and enclose the volume to a relative error.
    /// </summary>
    public static TriangleMesh AssertSolid(
        double volume,
        string records,
        double error = 0.002,
        ShapeContext? context = null
    )
    {
        context ??= Context();
        TriangleMesh mesh = Mesh(records, context);
        List<(int From, int To)> edges = [];
        foreach (Triangle triangle in mesh.Triangles)
        {
            edges.AddRange([(triangle.A, triangle.B), (triangle.B, triangle.C), (triangle.C, triangle.A)]);
        }

        Assert.Empty(context.Problems);
        Assert.Equal(edges.Order(), edges.Select(edge => (edge.To, edge.From)).Order());
        Assert.Equal(volume, MeshMeasures.Volume(mesh), volume * error);
        return mesh;
    }

    /// <summary>A solid that strict mode builds too, without a note.</summary>
    public static TriangleMesh AssertSolidByTheLetter(double volume, string records, double error = 0.002)
    {
        ShapeContext context = Context();
        AssertSolid(volume, records, error, Strict());
        TriangleMesh mesh = AssertSolid(volume, records, error, context);
        Assert.Empty(context.Notes);
        return mesh;
    }

    /// <summary>The error with which the reading is refused, which must name the cause.</summary>
    public static GeometryException AssertRefused(string cause, Func<object> read)
    {
        GeometryException error = Assert.Throws<GeometryException>(read);
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
        return error;
    }

    public static void AssertBounds(Vector3d min, Vector3d max, IEnumerable<Vector3d> points, double error = 1e-9)
    {
        Bounds3d bounds = points.Aggregate(Bounds3d.Empty, (box, point) => box.Including(point));
        Assert.True(
            (bounds.Min - min).Length <= error && (bounds.Max - max).Length <= error,
            $"The bounds are {bounds.Min} to {bounds.Max}, not {min} to {max}."
        );
    }

    /// <summary>
    /// A polyline with the given id, whose points take the ids after it. Each point is written as in <c>1.,2.</c>.
    /// </summary>
    public static string Polyline(int id, params string[] points) =>
        $"#{id}=IFCPOLYLINE(({string.Join(',', points.Select((_, i) => $"#{id + i + 1}"))}));"
        + string.Concat(points.Select((point, i) => $"#{id + i + 1}=IFCCARTESIANPOINT(({point}));"));

    private static StepModel Open(string records) =>
        StepModel.Open(StepText.Bytes("IFC4X3_ADD2", records + Common), CoreSchema.Instance);
}
