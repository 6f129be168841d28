using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Meshes boundary representations and surface models, face by face.</summary>
internal sealed class ShellReader(ShapeContext context, FacePalette? palette)
{
    private readonly Dictionary<IfcCartesianPoint, int> _vertices = new(ReferenceEqualityComparer.Instance);
    private readonly FaceLoops _loops = new(context);

    public TriangleMesh ReadSolid(IfcManifoldSolidBrep brep)
    {
        TriangleMesh mesh = ReadClosed(brep.Outer);
        foreach (IfcClosedShell cavity in CavitiesOf(brep))
        {
            TriangleMesh inner = FaceRepair.AsCavity(Triangulate(cavity), cavity, context);
            mesh.Append(inner, Transform3d.Identity);
        }

        return mesh;
    }

    /// <summary>A closed shell stays a solid of its own. Open ones may be pieces of one, so they are welded.</summary>
    public TriangleMesh ReadShells(IfcRepresentationItem owner, IList<IfcConnectedFaceSet> shells)
    {
        if (shells.Count == 1)
        {
            return ReadShell(shells[0]);
        }

        var solids = new TriangleMesh();
        var sheets = new TriangleMesh();
        foreach (IfcConnectedFaceSet shell in shells)
        {
            TriangleMesh mesh = ReadShell(shell);
            TriangleMesh target = MeshMeasures.IsClosed(mesh) ? solids : sheets;
            target.Append(mesh, Transform3d.Identity);
        }

        if (sheets.Triangles.Count > 0)
        {
            solids.Append(FaceRepair.AsSurface(sheets, owner, context), Transform3d.Identity);
        }

        return solids;
    }

    public TriangleMesh ReadFaces(IfcRepresentationItem owner, IList<IfcFace> faces) =>
        FaceRepair.AsSurface(Triangulate(owner, faces), owner, context);

    private static IList<IfcClosedShell> CavitiesOf(IfcManifoldSolidBrep brep) =>
        brep switch
        {
            IfcFacetedBrepWithVoids faceted => faceted.Voids,
            IfcAdvancedBrepWithVoids advanced => advanced.Voids,
            _ => Array.Empty<IfcClosedShell>(),
        };

    private TriangleMesh ReadShell(IfcConnectedFaceSet shell) =>
        shell is IfcClosedShell closed ? ReadClosed(closed) : FaceRepair.AsSurface(Triangulate(shell), shell, context);

    private TriangleMesh ReadClosed(IfcClosedShell shell) => FaceRepair.AsSolid(Triangulate(shell), shell, context);

    private TriangleMesh Triangulate(IfcConnectedFaceSet shell) =>
        FacetMesher.TryMesh(shell, context, palette) ?? Triangulate(shell, shell.CfsFaces);

    private TriangleMesh Triangulate(IfcRepresentationItem owner, IList<IfcFace> faces)
    {
        RemarkMark mark = context.Mark();
        TriangleMesh? faceted = TriangulateFacets(owner, faces);
        if (faceted is not null)
        {
            return faceted;
        }

        // Every face is read anew, and so would be reported twice.
        context.DiscardSince(mark);
        return AdvancedFaces.Mesh(faces, context, TagOf);
    }

    /// <summary>For flat faces with straight edges, of which some may be broken. Null if any face is of another kind.</summary>
    private TriangleMesh? TriangulateFacets(IfcRepresentationItem owner, IList<IfcFace> faces)
    {
        // By Euler's formula, a closed shell of quadrilaterals has two more vertices than faces.
        int count = faces.Count;
        var mesh = new TriangleMesh(vertexCapacity: count + 2, triangleCapacity: 2 * count);
        _vertices.Clear();
        for (int i = 0; i < count; i++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            IfcFace? face = null;
            try
            {
                face = faces[i];
                bool isFacet = TryReadPolygons(face, mesh);
                if (!isFacet)
                {
                    return null;
                }

                _loops.AddTo(mesh, TagOf(face), face);
            }
            catch (Exception exception) when (exception is StepAttributeException or GeometryException)
            {
                context.Report(face ?? owner, exception, "The face is left out.");
            }
        }

        return mesh;
    }

    private int TagOf(IfcFace face) => palette?.TagOf(StyleReader.ColourOf(face)) ?? FacePalette.NoColour;

    /// <summary>Reads the loops of a face. False if its surface is curved, or a loop is not a polygon.</summary>
    private bool TryReadPolygons(IfcFace face, TriangleMesh mesh)
    {
        if (face is IfcFaceSurface { FaceSurface: not IfcPlane })
        {
            return false;
        }

        _loops.Clear();
        IList<IfcFaceBound> bounds = face.Bounds;
        for (int i = 0; i < bounds.Count; i++)
        {
            IfcFaceBound bound = bounds[i];
            if (bound.Bound is not IfcPolyLoop loop)
            {
                return false;
            }

            IList<IfcCartesianPoint> points = loop.Polygon;
            Span<int> corners = _loops.Add(points.Count);
            for (int k = 0; k < corners.Length; k++)
            {
                corners[k] = VertexOf(points[k], mesh);
            }

            if (!bound.Orientation.Value)
            {
                corners.Reverse();
            }
        }

        return true;
    }

    private int VertexOf(IfcCartesianPoint point, TriangleMesh mesh)
    {
        if (!_vertices.TryGetValue(point, out int vertex))
        {
            Vector3d position = Reach.Checked(PointReader.Read(point), context.Metres, point);
            vertex = mesh.AddVertex(position);
            _vertices.Add(point, vertex);
        }

        return vertex;
    }
}
