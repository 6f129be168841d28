using System.Text;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Products;

namespace IfcCodegen.Geometry.Tests.Products;

/// <summary>
/// Writes a small IFC4 model, record by record. Each method returns the new record as a reference, such as <c>#12</c>.
/// </summary>
internal sealed class Sketch
{
    private readonly StringBuilder _records = new();
    private readonly string _context;
    private int _count;

    public Sketch(string lengthPrefix = "$", double precision = 1e-5)
    {
        Origin = Frame(0, 0, 0);
        _context = Add($"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,{precision:E16},{Origin},$)");
        string units = Add($"IFCUNITASSIGNMENT(({Add($"IFCSIUNIT(*,.LENGTHUNIT.,{lengthPrefix},.METRE.)")}))");
        Project = Add($"IFCPROJECT({NewGuid},$,'Project',$,$,$,$,({_context}),{units})");
    }

    public string Origin { get; }

    public string Project { get; }

    public string NewGuid => $"'{_count:D22}'";

    /// <summary>The reference that a record will get, some records from now.</summary>
    public string Ahead(int records) => $"#{_count + records}";

    public static long IdOf(string reference) => long.Parse(reference[1..], null);

    public static string List(params string[] references) => $"({string.Join(',', references)})";

    public string Add(FormattableString record)
    {
        _count++;
        _records.AppendLine(FormattableString.Invariant($"#{_count}={FormattableString.Invariant(record)};"));
        return $"#{_count}";
    }

    public string Point(double x, double y, double z) => Add($"IFCCARTESIANPOINT(({x:E16},{y:E16},{z:E16}))");

    public string Direction(double x, double y, double z) => Add($"IFCDIRECTION(({x:E16},{y:E16},{z:E16}))");

    public string Frame(double x, double y, double z, string axis = "$", string reference = "$") =>
        Add($"IFCAXIS2PLACEMENT3D({Point(x, y, z)},{axis},{reference})");

    public string Polygon(params (double X, double Y)[] corners)
    {
        string[] points = [.. corners.Select(corner => Add($"IFCCARTESIANPOINT(({corner.X:E16},{corner.Y:E16}))"))];
        return Add($"IFCPOLYLINE({List([.. points, points[0]])})");
    }

    public string Block(double x, double y, double z, string? frame = null) =>
        Add($"IFCBLOCK({frame ?? Origin},{x:E16},{y:E16},{z:E16})");

    public string Extrusion(double x, double y, double z, string? frame = null)
    {
        string outline = Polygon((0, 0), (x, 0), (x, y), (0, y));
        string profile = Add($"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{outline})");
        return Add($"IFCEXTRUDEDAREASOLID({profile},{frame ?? Origin},{Direction(0, 0, 1)},{z:E16})");
    }

    /// <summary>
    /// The outward faces of a cube, each with points of its own. The function may change a face's corners.
    /// </summary>
    public string[] CubeFaces(double from, double to, Func<int, string[], string[]>? spoil = null)
    {
        int[][] faces =
        [
            [0, 2, 3, 1],
            [4, 5, 7, 6],
            [0, 1, 5, 4],
            [2, 6, 7, 3],
            [0, 4, 6, 2],
            [1, 3, 7, 5],
        ];
        var references = new string[faces.Length];
        for (int number = 0; number < faces.Length; number++)
        {
            string[] points = Array.ConvertAll(faces[number], corner => CubeCorner(corner, from, to));
            string loop = Add($"IFCPOLYLOOP({List(spoil?.Invoke(number, points) ?? points)})");
            string bound = Add($"IFCFACEOUTERBOUND({loop},.T.)");
            references[number] = Add($"IFCFACE(({bound}))");
        }

        return references;
    }

    /// <summary>A face with a bound for each loop of points. None is marked as the outer one.</summary>
    public string Face(params string[][] loops)
    {
        string[] polygons = Array.ConvertAll(loops, loop => Add($"IFCPOLYLOOP({List(loop)})"));
        string[] bounds = Array.ConvertAll(polygons, polygon => Add($"IFCFACEBOUND({polygon},.T.)"));
        return Add($"IFCFACE({List(bounds)})");
    }

    /// <summary>All that lies on the side of a plane that its normal points to.</summary>
    public string HalfSpaceAbove(Vector3d point, Vector3d normal)
    {
        string position = Frame(point.X, point.Y, point.Z, Direction(normal.X, normal.Y, normal.Z));
        return Add($"IFCHALFSPACESOLID({Add($"IFCPLANE({position})")},.F.)");
    }

    public string Shell(params string[] faces) => Add($"IFCCLOSEDSHELL({List(faces)})");

    public string Boolean(string operation, string first, string second) =>
        Add($"IFCBOOLEANRESULT(.{operation}.,{first},{second})");

    public string Representation(string identifier, params string[] items) =>
        Add($"IFCSHAPEREPRESENTATION({_context},'{identifier}',$,{List(items)})");

    /// <summary>A body in a sub-context of its own, with a target view such as <c>PLAN_VIEW</c>.</summary>
    public string BodyFor(string view, params string[] items)
    {
        string context = Add($"IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Body','Model',*,*,*,*,{_context},$,.{view}.,$)");
        return Add($"IFCSHAPEREPRESENTATION({context},'Body',$,{List(items)})");
    }

    public string Body(params string[] items) => Representation("Body", items);

    public string Map(params string[] items) => Add($"IFCREPRESENTATIONMAP({Origin},{Body(items)})");

    public string Mapped(string map, double x = 0) =>
        Add($"IFCMAPPEDITEM({map},{Add($"IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,{Point(x, 0, 0)},$,$)")})");

    public string Product(string entity, string[] representations, string? frame = null, string name = "Thing")
    {
        string shape =
            representations.Length == 0 ? "$" : Add($"IFCPRODUCTDEFINITIONSHAPE($,$,{List(representations)})");
        string placement = Add($"IFCLOCALPLACEMENT($,{frame ?? Origin})");
        string furtherAttributes = entity switch
        {
            "IFCSPACE" => ",$,$",
            "IFCBUILDINGSTOREY" => ",$",
            _ => "",
        };
        return Add($"{entity}({NewGuid},$,'{name}',$,$,{placement},{shape},$,${furtherAttributes})");
    }

    public string Wall(params string[] items) => Product("IFCWALL", [Body(items)]);

    public string Opening(string host, params string[] representations)
    {
        string opening = Product("IFCOPENINGELEMENT", representations);
        Add($"IFCRELVOIDSELEMENT({NewGuid},$,$,$,{host},{opening})");
        return opening;
    }

    public string Projection(string host, string item, string? frame = null)
    {
        string projection = Product("IFCPROJECTIONELEMENT", [Body(item)], frame);
        Add($"IFCRELPROJECTSELEMENT({NewGuid},$,$,$,{host},{projection})");
        return projection;
    }

    public void Aggregate(string whole, params string[] parts) =>
        Add($"IFCRELAGGREGATES({NewGuid},$,$,$,{whole},{List(parts)})");

    public string Paint(string item, Colour colour)
    {
        string rgb = Add($"IFCCOLOURRGB($,{colour.Red:F3},{colour.Green:F3},{colour.Blue:F3})");
        string shading = Add($"IFCSURFACESTYLESHADING({rgb},{colour.Transparency:F3})");
        string style = Add($"IFCSURFACESTYLE($,.BOTH.,({shading}))");
        return Add($"IFCSTYLEDITEM({item},({style}),$)");
    }

    public StepModel Open(StepSchema? schema = null) =>
        StepModel.Open(StepText.Bytes(schema?.Name ?? "IFC4", _records.ToString()), schema ?? CoreSchema.Instance);

    public Shape ShapeOf(string reference, MeshOptions? options = null) =>
        Open().Find(IdOf(reference))!.GetShape(options);

    /// <summary>The steps of work that a shape takes, for tests of how a cost grows.</summary>
    public long WorkOf(string reference)
    {
        using StepModel model = Open();
        using var run = new MeshRun(new ModelGeometry(model, new MeshOptions()));
        run.Build(model.Find(IdOf(reference))!, CancellationToken.None);
        return run.Budget.WorkSpent;
    }

    /// <summary>The steps of work that all walls take together.</summary>
    public long WorkOfWalls()
    {
        using StepModel model = Open();
        using var run = new MeshRun(new ModelGeometry(model, new MeshOptions()));
        foreach (IfcWall wall in model.All<IfcWall>())
        {
            run.Build(wall, CancellationToken.None);
        }

        return run.Budget.WorkSpent;
    }

    public List<Shape> Shapes(MeshOptions? options = null) => [.. Open().GetShapes(options)];

    /// <summary>The three lowest bits of the corner's number say on which side it lies along X, Y and Z.</summary>
    private string CubeCorner(int corner, double from, double to)
    {
        double Along(int axis) => (corner & (1 << axis)) == 0 ? from : to;
        return Point(Along(0), Along(1), Along(2));
    }
}
