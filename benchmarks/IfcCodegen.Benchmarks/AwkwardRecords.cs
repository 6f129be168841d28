namespace IfcCodegen.Benchmarks;

/// <summary>The records of each <see cref="AwkwardShape"/>, with ids that the sample house leaves free.</summary>
internal static class AwkwardRecords
{
    private const int GroundFloor = 215;
    private const int Placement = 19_002;
    private const int Up = 19_003;
    private const int Context = 19_004;

    /// <summary>The first id of the few records that a shape has at any size.</summary>
    private const int FirstFixedId = 20_000;

    /// <summary>The first id of the records whose number grows with the size.</summary>
    private const int FirstGrowingId = 100_000;

    public static IEnumerable<string> Of(AwkwardShape shape, int size)
    {
        IEnumerable<string> records = shape switch
        {
            AwkwardShape.Relationship => Relationship(size),
            AwkwardShape.Elements => Elements(size),
            AwkwardShape.FaceSet => FaceSet(size),
            AwkwardShape.Openings => Openings(size),
            _ => Corners(size),
        };
        return
        [
            "#19000=IFCCARTESIANPOINT((0.,0.,0.));",
            "#19001=IFCAXIS2PLACEMENT3D(#19000,$,$);",
            Line($"#{Placement}=IFCLOCALPLACEMENT($,#19001);"),
            Line($"#{Up}=IFCDIRECTION((0.,0.,1.));"),
            Line($"#{Context}=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#19001,$);"),
            .. records,
        ];
    }

    /// <summary>One storey that contains all the members.</summary>
    private static IEnumerable<string> Relationship(int members)
    {
        foreach (int id in Enumerable.Range(FirstGrowingId, members))
        {
            yield return Line($"#{id}=IFCBUILDINGELEMENTPROXY('{id:D22}',$,'Member',$,$,$,$,$,$);");
        }

        const int Id = FirstFixedId;
        string related = GrowingIds(members);
        yield return Line($"#{Id}=IFCRELCONTAINEDINSPATIALSTRUCTURE('{Id:D22}',$,$,$,({related}),#{GroundFloor});");
    }

    /// <summary>Elements with a placement and a shape each, and one storey, layer and property set for all.</summary>
    private static IEnumerable<string> Elements(int count)
    {
        const int Id = FirstFixedId;
        foreach (int id in Enumerable.Range(FirstGrowingId, count))
        {
            int point = id + count;
            int position = point + count;
            int placement = position + count;
            int solid = placement + count;
            int body = solid + count;
            int shape = body + count;
            yield return Line($"#{point}=IFCCARTESIANPOINT(({id}.,0.,0.));");
            yield return Line($"#{position}=IFCAXIS2PLACEMENT3D(#{point},$,$);");
            yield return Line($"#{placement}=IFCLOCALPLACEMENT(#{Placement},#{position});");
            yield return Line($"#{solid}=IFCEXTRUDEDAREASOLID(#{Id},$,#{Up},3.);");
            yield return Line($"#{body}=IFCSHAPEREPRESENTATION(#{Context},'Body','SweptSolid',(#{solid}));");
            yield return Line($"#{shape}=IFCPRODUCTDEFINITIONSHAPE($,$,(#{body}));");
            yield return Line($"#{id}=IFCBUILDINGELEMENTPROXY('{id:D22}',$,'Post',$,$,#{placement},#{shape},$,$);");
        }

        const int SolidsAfter = 4;
        string all = GrowingIds(count);
        IEnumerable<int> solids = Enumerable.Range(FirstGrowingId + (SolidsAfter * count), count);
        string layered = string.Join(',', solids.Select(solid => Line($"#{solid}")));
        yield return Line($"#{Id}=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,0.2,0.2);");
        yield return Line($"#{Id + 1}=IFCRELCONTAINEDINSPATIALSTRUCTURE('{Id + 1:D22}',$,$,$,({all}),#{GroundFloor});");
        yield return Line($"#{Id + 2}=IFCPROPERTYSINGLEVALUE('Status',$,IFCLABEL('New'),$);");
        yield return Line($"#{Id + 3}=IFCPROPERTYSET('{Id + 3:D22}',$,'Acme',$,(#{Id + 2}));");
        yield return Line($"#{Id + 4}=IFCRELDEFINESBYPROPERTIES('{Id + 4:D22}',$,$,$,({all}),#{Id + 3});");
        yield return Line($"#{Id + 5}=IFCPRESENTATIONLAYERASSIGNMENT('Posts',$,({layered}),$);");
    }

    /// <summary>A square of rough ground, with two triangles for each cell of its grid.</summary>
    private static IEnumerable<string> FaceSet(int points)
    {
        int side = (int)Math.Sqrt(points);
        var grid = Enumerable.Range(0, side * side).Select(i => Line($"({i % side}.,{i / side}.,{Math.Sin(i):F3})"));

        // Points count from 1, and the last of each row starts no cell.
        var cells = Enumerable.Range(1, side * (side - 1)).Where(i => i % side != 0);
        var triangles = cells.Select(i => Line($"({i},{i + 1},{i + side}),({i + 1},{i + side + 1},{i + side})"));

        const int PointList = FirstGrowingId;
        const int Faces = PointList + 1;
        return
        [
            Line($"#{PointList}=IFCCARTESIANPOINTLIST3D(({string.Join(',', grid)}));"),
            Line($"#{Faces}=IFCTRIANGULATEDFACESET(#{PointList},$,.F.,({string.Join(',', triangles)}),$);"),
            .. Product(FirstFixedId, "IFCSLAB", "Tessellation", Faces),
        ];
    }

    /// <summary>A square slab with an opening in each square metre.</summary>
    private static List<string> Openings(int count)
    {
        const int IdsPerBox = 4;
        const int IdsPerOpening = 10;
        const int Slab = FirstFixedId + IdsPerBox;
        int side = (int)Math.Ceiling(Math.Sqrt(count));
        List<string> records =
        [
            .. Box(FirstFixedId, side / 2d, side / 2d, side),
            .. Product(Slab, "IFCSLAB", "SweptSolid", FirstFixedId),
        ];
        for (int index = 0; index < count; index++)
        {
            int solid = FirstGrowingId + (index * IdsPerOpening);
            int opening = solid + IdsPerBox;
            int voids = solid + IdsPerOpening - 1;
            records.AddRange(Box(solid, x: (index % side) + 0.5, y: (index / side) + 0.5, size: 0.5));
            records.AddRange(Product(opening, "IFCOPENINGELEMENT", "SweptSolid", solid));
            records.Add(Line($"#{voids}=IFCRELVOIDSELEMENT('{voids:D22}',$,$,$,#{Slab},#{opening});"));
        }

        return records;
    }

    /// <summary>A cog wheel: every second corner is concave.</summary>
    private static List<string> Corners(int count)
    {
        const double InnerRadius = 100;
        const double ToothHeight = 0.05;
        List<string> records = [];
        for (int i = 0; i < count; i++)
        {
            double radius = InnerRadius + (i % 2 * ToothHeight);
            (double sine, double cosine) = Math.SinCos(2 * Math.PI * i / count);
            records.Add(
                Line($"#{FirstGrowingId + i}=IFCCARTESIANPOINT(({radius * cosine:F6},{radius * sine:F6},0.));")
            );
        }

        const int Loop = FirstFixedId + 10;
        return
        [
            .. records,
            Line($"#{Loop}=IFCPOLYLOOP(({GrowingIds(count)}));"),
            Line($"#{Loop + 1}=IFCFACEOUTERBOUND(#{Loop},.T.);"),
            Line($"#{Loop + 2}=IFCFACE((#{Loop + 1}));"),
            Line($"#{Loop + 3}=IFCOPENSHELL((#{Loop + 2}));"),
            Line($"#{Loop + 4}=IFCSHELLBASEDSURFACEMODEL((#{Loop + 3}));"),
            .. Product(FirstFixedId, "IFCSLAB", "SurfaceModel", Loop + 4),
        ];
    }

    /// <summary>A solid with a square base about (x, y). It takes its id and the next three.</summary>
    private static string[] Box(int id, double x, double y, double size) =>
        [
            Line($"#{id}=IFCEXTRUDEDAREASOLID(#{id + 1},$,#{Up},0.2);"),
            Line($"#{id + 1}=IFCRECTANGLEPROFILEDEF(.AREA.,$,#{id + 2},{size:F2},{size:F2});"),
            Line($"#{id + 2}=IFCAXIS2PLACEMENT2D(#{id + 3},$);"),
            Line($"#{id + 3}=IFCCARTESIANPOINT(({x:F2},{y:F2}));"),
        ];

    /// <summary>A product whose body is one item. It takes its id and the next two.</summary>
    private static string[] Product(int id, string entity, string representationType, int item) =>
        [
            Line($"#{id}={entity}('{id:D22}',$,$,$,$,#{Placement},#{id + 1},$,$);"),
            Line($"#{id + 1}=IFCPRODUCTDEFINITIONSHAPE($,$,(#{id + 2}));"),
            Line($"#{id + 2}=IFCSHAPEREPRESENTATION(#{Context},'Body','{representationType}',(#{item}));"),
        ];

    private static string GrowingIds(int count) =>
        string.Join(',', Enumerable.Range(FirstGrowingId, count).Select(id => Line($"#{id}")));

    private static string Line(FormattableString text) => FormattableString.Invariant(text);
}
