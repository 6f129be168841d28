using System.Text;

namespace IfcCodegen.Checks.Tests.Standard.Shapes;

/// <summary>
/// Writes the records of small shapes. A point is text such as <c>1,0,2</c>, a loop is points with spaces between
/// them, and a face is loops with a bar between them, the outline first.
/// </summary>
internal sealed class ShapeRecords
{
    private readonly StringBuilder _records = new();
    private readonly Dictionary<string, string> _shared = [];
    private int _count;

    /// <summary>The faces of a cube, pointing outwards.</summary>
    public static string[] Cube(int from = 0, int to = 1)
    {
        string[] faces =
        [
            "a,a,a a,b,a b,b,a b,a,a",
            "a,a,b b,a,b b,b,b a,b,b",
            "a,a,a b,a,a b,a,b a,a,b",
            "b,a,a b,b,a b,b,b b,a,b",
            "b,b,a a,b,a a,b,b b,b,b",
            "a,b,a a,a,a a,a,b a,b,b",
        ];
        return Array.ConvertAll(faces, face => face.Replace("a", $"{from}").Replace("b", $"{to}"));
    }

    public static string Flipped(string loop) => string.Join(' ', Enumerable.Reverse(loop.Split(' ')));

    public static string[] Flipped(string[] faces) => Array.ConvertAll(faces, Flipped);

    public static string List(IEnumerable<string> items) => $"({string.Join(',', items)})";

    public string Add(string record)
    {
        _count++;
        string name = $"#{_count}";
        _records.AppendLine(name + "=" + record + ";");
        return name;
    }

    public string Point(string point) => Share($"IFCCARTESIANPOINT({Reals(point)})");

    public string Vertex(string point) => Share($"IFCVERTEXPOINT({Point(point)})");

    public string PointList(string points, int dimensions) =>
        Add($"IFCCARTESIANPOINTLIST{dimensions}D({List(points.Split(' ').Select(Reals))})");

    public string Polyline(string points) => Share($"IFCPOLYLINE({Points(points)})");

    public string PolyLoop(string points) => Add($"IFCPOLYLOOP({Points(points)})");

    public string Edge(string from, string to, string? curve = null) =>
        Share($"IFCEDGECURVE({Vertex(from)},{Vertex(to)},{curve ?? Polyline($"{from} {to}")},.T.)");

    /// <summary>Oriented edges from each point to the next. Both directions use the same edge.</summary>
    public string Edges(string points)
    {
        string[] corners = points.Split(' ');
        List<string> uses = [];
        foreach ((string from, string to) in corners.Zip(corners.Skip(1)))
        {
            bool isForward = string.CompareOrdinal(from, to) < 0;
            string element = isForward ? Edge(from, to) + ",.T." : Edge(to, from) + ",.F.";
            uses.Add(Add($"IFCORIENTEDEDGE(*,*,{element})"));
        }

        return List(uses);
    }

    public string EdgeLoop(string points) => Add($"IFCEDGELOOP({Edges(points + " " + points.Split(' ')[0])})");

    public string Face(string loops) => Add($"IFCFACE({Bounds(loops, PolyLoop)})");

    public string EdgeFace(string loops) => Add($"IFCFACE({Bounds(loops, EdgeLoop)})");

    public string Origin() => Share($"IFCAXIS2PLACEMENT3D({Point("0,0,0")},$,$)");

    /// <summary>A face on the plane z = 0.</summary>
    public string PlaneFace(string loops) =>
        Add($"IFCADVANCEDFACE({Bounds(loops, EdgeLoop)},{Share($"IFCPLANE({Origin()})")},.T.)");

    public string Shell(IEnumerable<string> faces, string entity = "IFCCLOSEDSHELL") =>
        Add($"{entity}({List(faces.Select(Face))})");

    public string Brep(IEnumerable<string> faces) => Add($"IFCFACETEDBREP({Shell(faces)})");

    public string PolygonalSet(string[] faces, bool isClosed = true)
    {
        List<string> points = [.. faces.SelectMany(face => face.Split(' ', '|')).Distinct()];
        string Indices(string loop) => List(loop.Split(' ').Select(point => $"{points.IndexOf(point) + 1}"));
        string IndexedFace(string[] loops) =>
            loops.Length == 1
                ? Add($"IFCINDEXEDPOLYGONALFACE({Indices(loops[0])})")
                : Add($"IFCINDEXEDPOLYGONALFACEWITHVOIDS({Indices(loops[0])},{List(loops.Skip(1).Select(Indices))})");

        string list = PointList(string.Join(' ', points), 3);
        string indexed = List(faces.Select(face => IndexedFace(face.Split('|'))));
        return Add($"IFCPOLYGONALFACESET({list},{(isClosed ? ".T." : ".F.")},{indexed},$)");
    }

    /// <summary>Puts an item in a representation whose context has a precision.</summary>
    public string Represent(string item, string precision = "1.E-5")
    {
        string context = Add($"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,{precision},{Origin()},$)");
        return Add($"IFCSHAPEREPRESENTATION({context},'Body','Brep',({item}))");
    }

    public override string ToString() => _records.ToString();

    public Finding[] Findings(string code, string release = "IFC4") =>
        StandardCheck.Findings(code, release, _records.ToString());

    /// <summary>Asserts that a rule gives one finding with some words in it, or for null that it gives none.</summary>
    public void Expect(string code, string? words, string release = "IFC4")
    {
        Finding[] findings = Findings(code, release);
        if (words is null)
        {
            Assert.Empty(findings);
            return;
        }

        Finding finding = Assert.Single(findings);
        Assert.Contains(words, finding.Message, StringComparison.Ordinal);
        Assert.NotEqual(FindingKind.Unevaluated, finding.Kind);
    }

    private static string Reals(string point) =>
        List(point.Split(',').Select(number => number.Contains('.') ? number : number + "."));

    private string Points(string points) => List(points.Split(' ').Select(Point));

    private string Bounds(string loops, Func<string, string> addLoop)
    {
        string Bound(string loop, int index) => Add($"IFCFACE{(index == 0 ? "OUTER" : "")}BOUND({addLoop(loop)},.T.)");
        return List(loops.Split('|').Select(Bound));
    }

    private string Share(string record)
    {
        if (!_shared.TryGetValue(record, out string? name))
        {
            name = Add(record);
            _shared.Add(record, name);
        }

        return name;
    }
}
