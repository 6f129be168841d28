using System.Globalization;
using System.Text;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Tests.Surfaces;

/// <summary>Writes the records of surfaces and shells. Each method returns a reference, such as <c>#12</c>.</summary>
internal sealed class BrepRecords
{
    private readonly StringBuilder _records = new();
    private int _count;

    public static Tolerance FineTolerance => new(Deflection: 0.001, Angle: Math.PI / 48, Coincidence: 1e-5);

    public ShapeContext Context { get; set; } = new(1, 1, FineTolerance);

    public static string Real(double value) => value.ToString("0.0###############E0", CultureInfo.InvariantCulture);

    public static string Flag(bool value) => value ? ".T." : ".F.";

    public string Add(string record)
    {
        _count++;
        string reference = "#" + _count.ToString(CultureInfo.InvariantCulture);
        _records.Append(reference).Append('=').Append(record).AppendLine(";");
        return reference;
    }

    public string Point(params double[] at) => Add($"IFCCARTESIANPOINT(({string.Join(',', at.Select(Real))}))");

    public string Direction(Vector3d along) => Add($"IFCDIRECTION(({Real(along.X)},{Real(along.Y)},{Real(along.Z)}))");

    public string Frame(Vector3d origin = default, Vector3d? axis = null, Vector3d? reference = null)
    {
        string location = Point(origin.X, origin.Y, origin.Z);
        string axisZ = Direction(axis ?? Vector3d.UnitZ);
        string axisX = Direction(reference ?? Vector3d.UnitX);
        return Add($"IFCAXIS2PLACEMENT3D({location},{axisZ},{axisX})");
    }

    public string Plane(Vector3d origin = default, Vector3d? axis = null, Vector3d? reference = null) =>
        Add($"IFCPLANE({Frame(origin, axis, reference)})");

    public string Cylinder(double radius) => Add($"IFCCYLINDRICALSURFACE({Frame()},{Real(radius)})");

    public string Sphere(double radius) => Add($"IFCSPHERICALSURFACE({Frame()},{Real(radius)})");

    public string Torus(double major, double minor) =>
        Add($"IFCTOROIDALSURFACE({Frame()},{Real(major)},{Real(minor)})");

    public string Polyline(params double[][] points) => Add($"IFCPOLYLINE(({string.Join(',', points.Select(Point))}))");

    public string OpenProfile(string curve) => Add($"IFCARBITRARYOPENPROFILEDEF(.CURVE.,$,{curve})");

    /// <summary>Turns a profile about its Y axis, which is placed along Z.</summary>
    public string Revolution(string profile)
    {
        string position = Frame(axis: -Vector3d.UnitY);
        string axis = Add($"IFCAXIS1PLACEMENT({Point(0, 0, 0)},{Direction(Vector3d.UnitY)})");
        return Add($"IFCSURFACEOFREVOLUTION({profile},{position},{axis})");
    }

    public string Bilinear(Vector3d first, Vector3d alongU, Vector3d opposite, Vector3d alongV)
    {
        string[] at = [.. new[] { first, alongV, alongU, opposite }.Select(point => Point(point.X, point.Y, point.Z))];
        return Add(
            $"IFCBSPLINESURFACEWITHKNOTS(1,1,(({at[0]},{at[1]}),({at[2]},{at[3]})),.UNSPECIFIED.,"
                + ".F.,.F.,.F.,(2,2),(2,2),(0.,1.),(0.,1.),.UNSPECIFIED.)"
        );
    }

    public string Circle(double radius, Vector3d centre = default, Vector3d? axis = null, Vector3d? reference = null) =>
        Add($"IFCCIRCLE({Frame(centre, axis, reference)},{Real(radius)})");

    public string Vertex(double x, double y, double z) => Add($"IFCVERTEXPOINT({Point(x, y, z)})");

    public string Edge(string from, string to, string? curve = null, bool sameSense = true) =>
        Add(curve is null ? $"IFCEDGE({from},{to})" : $"IFCEDGECURVE({from},{to},{curve},{Flag(sameSense)})");

    public string ClosedEdge(string vertex, string curve) => Edge(vertex, vertex, curve);

    /// <summary>A minus sign before an edge turns it round.</summary>
    public string Loop(params string[] edges) => Add($"IFCEDGELOOP(({OrientedEdges(edges)}))");

    public string OrientedEdges(params string[] edges) =>
        string.Join(
            ',',
            edges.Select(edge => Add($"IFCORIENTEDEDGE(*,*,{edge.TrimStart('-')},{Flag(edge[0] != '-')})"))
        );

    public string PolyLoop(params Vector3d[] points) =>
        Add($"IFCPOLYLOOP(({string.Join(',', points.Select(point => Point(point.X, point.Y, point.Z)))}))");

    public string Bound(params string[] edges) => Add($"IFCFACEBOUND({Loop(edges)},.T.)");

    public string Outer(params string[] edges) => Add($"IFCFACEOUTERBOUND({Loop(edges)},.T.)");

    public string Face(string surface, bool sameSense, params string[] bounds) =>
        Add($"IFCADVANCEDFACE(({string.Join(',', bounds)}),{surface},{Flag(sameSense)})");

    public TResult Read<TEntity, TResult>(Func<TEntity, ShapeContext, TResult> read)
        where TEntity : StepEntity =>
        WithModel(model => read(model.All<TEntity>().MaxBy(entity => entity.InstanceId)!, Context));

    public TriangleMesh MeshFaces() => WithModel(model => AdvancedFaces.Mesh(model.All<IfcFace>(), Context));

    public TriangleMesh MeshLastSurface() => Read<IfcSurface, TriangleMesh>(SurfaceReader.Mesh);

    private TResult WithModel<TResult>(Func<StepModel, TResult> use)
    {
        using StepModel model = StepModel.Open(
            new MemoryStream(StepText.Bytes("IFC4", _records.ToString())),
            CoreSchema.Instance
        );
        return use(model);
    }
}
