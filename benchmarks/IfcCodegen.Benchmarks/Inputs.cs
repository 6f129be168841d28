using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace IfcCodegen.Benchmarks;

/// <summary>The models that are measured, all made from the sample house or from formulas.</summary>
internal static partial class Inputs
{
    private const int IdsPerHouse = 10_000;

    private static readonly string House = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "house.ifc"));

    public static StepSchema Schema =>
#if IFC_SCHEMA_IFC4
        Ifc4.Ifc4Schema.Instance;
#else
        Core.CoreSchema.Instance;
#endif

    /// <summary>The house many times over, under one project.</summary>
    public static byte[] Street(int houses)
    {
        Match[] records = Record().Matches(House).ToArray();
        string project =
            "#"
            + records.Single(record => record.Value.Contains("=IFCPROJECT(", StringComparison.Ordinal)).Groups[1].Value;
        string Copy(string record, int house) =>
            IdOrGlobalId()
                .Replace(record, token => token.Value switch
                    {
                        ['(', ..] => string.Create(CultureInfo.InvariantCulture, $"{token.Value[..^7]}{house:D6}'"),
                        var id when id == project => id,
                        var id => string.Create(
                            CultureInfo.InvariantCulture,
                            $"#{int.Parse(id[1..], CultureInfo.InvariantCulture) + (house * IdsPerHouse)}"
                        ),
                    });

        return WithHouse(
            Enumerable
                .Range(1, houses - 1)
                .SelectMany(
                    house => records.Where(record => !record.Value.StartsWith(project + "=", StringComparison.Ordinal)),
                    (house, record) => Copy(record.Value, house)
                )
        );
    }

    /// <summary>The house, and one thing of a size that makes careless code quadratic.</summary>
    public static byte[] Awkward(AwkwardShape shape, int size) =>
        WithHouse(
            shape switch
            {
                AwkwardShape.Relationship => Relationship(size),
                AwkwardShape.FaceSet => FaceSet(size),
                AwkwardShape.Openings => Openings(size),
                _ => Corners(size),
            }
        );

    private static IEnumerable<string> Relationship(int members) =>
        [
            .. Enumerable
                .Range(100_000, members)
                .Select(id => Line($"#{id}=IFCBUILDINGELEMENTPROXY('{id:D22}',$,'Member',$,$,$,$,$,$);")),
            Line($"#20000=IFCRELCONTAINEDINSPATIALSTRUCTURE('{20000:D22}',$,$,$,({Ids(100_000, members)}),#215);"),
        ];

    private static IEnumerable<string> FaceSet(int points)
    {
        int side = (int)Math.Sqrt(points);
        IEnumerable<string> grid = Enumerable
            .Range(0, side * side)
            .Select(i => Line($"({i % side}.,{i / side}.,{Math.Sin(i):F3})"));
        IEnumerable<string> triangles = Enumerable
            .Range(1, side * (side - 1))
            .Where(i => i % side != 0)
            .Select(i => Line($"({i},{i + 1},{i + side}),({i + 1},{i + side + 1},{i + side})"));
        return
        [
            $"#100000=IFCCARTESIANPOINTLIST3D(({string.Join(',', grid)}));",
            $"#100001=IFCTRIANGULATEDFACESET(#100000,$,.F.,({string.Join(',', triangles)}),$);",
            .. Product(20_000, "IFCSLAB", "Tessellation", 100_001),
        ];
    }

    private static IEnumerable<string> Openings(int count)
    {
        int side = (int)Math.Ceiling(Math.Sqrt(count));
        static string[] Box(int id, double x, double y, double size) =>
            [
                Line(
                    $"#{id}=IFCCARTESIANPOINT(({x:F2},{y:F2}));#{id + 1}=IFCAXIS2PLACEMENT2D(#{id},$);#{id + 2}=IFCRECTANGLEPROFILEDEF(.AREA.,$,#{id + 1},{size:F2},{size:F2});"
                ),
                Line($"#{id + 3}=IFCEXTRUDEDAREASOLID(#{id + 2},$,#19003,0.2);"),
            ];

        IEnumerable<string> Opening(int index, int id) =>
            [
                .. Box(id, (index % side) + 0.5, (index / side) + 0.5, 0.5),
                .. Product(id + 4, "IFCOPENINGELEMENT", "SweptSolid", id + 3),
                Line($"#{id + 9}=IFCRELVOIDSELEMENT('{id + 9:D22}',$,$,$,#20004,#{id + 4});"),
            ];

        return
        [
            .. Box(20_000, side / 2d, side / 2d, side),
            .. Product(20_004, "IFCSLAB", "SweptSolid", 20_003),
            .. Enumerable.Range(0, count).SelectMany(index => Opening(index, 100_000 + (index * 10))),
        ];
    }

    /// <summary>A cog wheel: every second corner is concave.</summary>
    private static IEnumerable<string> Corners(int count) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => (Id: 100_000 + i, Radius: 100 + (i % 2 * 0.05), Angle: 2 * Math.PI * i / count))
                .Select(corner =>
                    Line(
                        $"#{corner.Id}=IFCCARTESIANPOINT(({corner.Radius * Math.Cos(corner.Angle):F6},{corner.Radius * Math.Sin(corner.Angle):F6},0.));"
                    )
                ),
            $"#20010=IFCPOLYLOOP(({Ids(100_000, count)}));#20011=IFCFACEOUTERBOUND(#20010,.T.);#20012=IFCFACE((#20011));#20013=IFCOPENSHELL((#20012));#20014=IFCSHELLBASEDSURFACEMODEL((#20013));",
            .. Product(20_000, "IFCSLAB", "SurfaceModel", 20_014),
        ];

    private static string[] Product(int id, string entity, string representationType, int item) =>
        [
            Line(
                $"#{id}={entity}('{id:D22}',$,$,$,$,#19002,#{id + 1},$,$);#{id + 1}=IFCPRODUCTDEFINITIONSHAPE($,$,(#{id + 2}));"
            ),
            Line($"#{id + 2}=IFCSHAPEREPRESENTATION(#19004,'Body','{representationType}',(#{item}));"),
        ];

    private static byte[] WithHouse(IEnumerable<string> records)
    {
        const string Shared =
            "#9000=IFCCARTESIANPOINT((0.,0.,0.));#9001=IFCAXIS2PLACEMENT3D(#9000,$,$);#19002=IFCLOCALPLACEMENT($,#9001);#19003=IFCDIRECTION((0.,0.,1.));"
            + "#19004=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#9001,$);\n";
        return Encoding.ASCII.GetBytes(
            House.Insert(
                House.LastIndexOf("ENDSEC;", StringComparison.Ordinal),
                $"{Shared}{string.Join('\n', records)}\n"
            )
        );
    }

    private static string Ids(int first, int count) =>
        string.Join(',', Enumerable.Range(first, count).Select(id => Line($"#{id}")));

    private static string Line(FormattableString text) => FormattableString.Invariant(text);

    [GeneratedRegex(@"^#(\d+)=.*;", RegexOptions.Multiline)]
    private static partial Regex Record();

    [GeneratedRegex(@"#\d+|\('[0-3][\w$]{21}'")]
    private static partial Regex IdOrGlobalId();
}
