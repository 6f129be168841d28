using IfcCodegen.Geometry;

namespace IfcCodegen.Migration;

/// <summary>Writes a mesh as a single item, so that the styles and layers of the old item still apply.</summary>
internal sealed class MeshItemWriter(GeometryWriter writer)
{
    private readonly StepSchema _target = writer.Target;
    private readonly Dictionary<Colour, StepEntity> _styles = [];

    /// <summary>The styled items of coloured faces. Nothing refers to them, so they are added separately.</summary>
    public List<StepEntity> FaceStyles { get; } = [];

    public StepEntity Write(WeldedMesh mesh) => _target.Has("IfcTriangulatedFaceSet") ? FaceSet(mesh) : Faceted(mesh);

    private StepEntity FaceSet(WeldedMesh mesh)
    {
        IEnumerable<StepValue> points = mesh.Points.Select(point => GeometryWriter.Numbers(point));
        IEnumerable<StepValue> triangles = mesh.Triangles.Select(triangle =>
            SchemaQueries.ListOf(triangle.A + 1L, triangle.B + 1L, triangle.C + 1L)
        );
        return _target.New(
            "IfcTriangulatedFaceSet",
            ("Coordinates", _target.New("IfcCartesianPointList3D", ("CoordList", StepValue.FromElements(points)))),
            ("Closed", mesh.IsClosed),
            ("CoordIndex", StepValue.FromElements(triangles))
        );
    }

    private StepEntity Faceted(WeldedMesh mesh)
    {
        List<StepEntity> points = mesh.Points.ConvertAll(point => writer.Point(point));
        List<StepValue> faces = [];
        foreach ((int a, int b, int c, Colour? colour) in mesh.Triangles)
        {
            StepValue corners = SchemaQueries.ListOf(points[a], points[b], points[c]);
            StepEntity loop = _target.New("IfcPolyLoop", ("Polygon", corners));
            StepEntity bound = _target.New("IfcFaceOuterBound", ("Bound", loop), ("Orientation", true));
            StepEntity face = _target.New("IfcFace", ("Bounds", SchemaQueries.ListOf(bound)));
            faces.Add(face);
            if (colour is not null)
            {
                StepValue styles = SchemaQueries.ListOf(StyleOf(colour.Value));
                FaceStyles.Add(_target.New("IfcStyledItem", ("Item", face), ("Styles", styles)));
            }
        }

        string shellEntity = mesh.IsClosed ? "IfcClosedShell" : "IfcOpenShell";
        StepEntity shell = _target.New(shellEntity, ("CfsFaces", StepValue.FromElements(faces)));
        return mesh.IsClosed
            ? _target.New("IfcFacetedBrep", ("Outer", shell))
            : _target.New("IfcShellBasedSurfaceModel", ("SbsmBoundary", SchemaQueries.ListOf(shell)));
    }

    private StepEntity StyleOf(Colour colour)
    {
        if (_styles.TryGetValue(colour, out StepEntity? known))
        {
            return known;
        }

        StepEntity rgb = _target.New(
            "IfcColourRgb",
            ("Red", colour.Red),
            ("Green", colour.Green),
            ("Blue", colour.Blue)
        );
        StepEntity rendering = _target.New(
            "IfcSurfaceStyleRendering",
            ("SurfaceColour", rgb),
            ("Transparency", colour.Transparency),
            ("ReflectanceMethod", StepValue.FromItem("NOTDEFINED"))
        );
        StepEntity style = _target.New(
            "IfcSurfaceStyle",
            ("Side", StepValue.FromItem("BOTH")),
            ("Styles", SchemaQueries.ListOf(rendering))
        );
        _styles[colour] = _target.New("IfcPresentationStyleAssignment", ("Styles", SchemaQueries.ListOf(style)));
        return _styles[colour];
    }
}
