using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Meshes boundary representations and surface models, face by face.</summary>
internal sealed class ShellReader(ShapeContext context, FacePalette? palette)
{
    private readonly Dictionary<IfcCartesianPoint, int> _vertices = new(ReferenceEqualityComparer.Instance);
    private readonly FaceLoops _loops = new();

    public TriangleMesh ReadSolid(IfcManifoldSolidBrep brep)
    {
        TriangleMesh mesh = ReadClosed(brep.Outer);
        foreach (
            IfcClosedShell cavity in (brep as IfcFacetedBrepWithVoids)?.Voids
                ?? (brep as IfcAdvancedBrepWithVoids)?.Voids
                ?? Array.Empty<IfcClosedShell>()
        )
        {
            // Exporters turn a void's faces either way. Repair turns them away from the cavity, and they belong towards it.
            TriangleMesh inner = ReadClosed(cavity);
            inner.Flip();
            mesh.Append(inner, Transform3d.Identity);
        }

        return mesh;
    }

    /// <summary>Each closed shell stays a solid of its own. The open ones may be pieces of one, so they are welded together.</summary>
    public TriangleMesh ReadShells(IList<IfcConnectedFaceSet> shells)
    {
        if (shells.Count == 1)
        {
            return ReadShell(shells[0]);
        }

        (TriangleMesh solids, TriangleMesh sheets) = (new(), new());
        foreach (IfcConnectedFaceSet shell in shells)
        {
            TriangleMesh mesh = ReadShell(shell);
            (MeshMeasures.IsClosed(mesh) ? solids : sheets).Append(mesh, Transform3d.Identity);
        }

        if (sheets.Triangles.Count > 0)
        {
            solids.Append(FaceRepair.AsSurface(sheets, context), Transform3d.Identity);
        }

        return solids;
    }

    public TriangleMesh ReadFaces(IfcRepresentationItem owner, IList<IfcFace> faces) =>
        FaceRepair.AsSurface(Triangulate(owner, faces), context);

    private TriangleMesh ReadShell(IfcConnectedFaceSet shell) =>
        shell is IfcClosedShell closed ? ReadClosed(closed) : ReadFaces(shell, shell.CfsFaces);

    private TriangleMesh ReadClosed(IfcClosedShell shell) =>
        FaceRepair.AsSolid(Triangulate(shell, shell.CfsFaces), shell, context);

    private TriangleMesh Triangulate(IfcRepresentationItem owner, IList<IfcFace> faces)
    {
        int count = faces.Count;
        var mesh = new TriangleMesh(count + 2, 2 * count);
        bool isFaceted = true;
        int problemsBefore = context.Problems.Count;
        _vertices.Clear();
        for (int i = 0; i < count; i++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            IfcFace? face = null;
            try
            {
                face = faces[i];
                if (!TryReadPolygons(face, mesh))
                {
                    isFaceted = false;
                    break;
                }

                _loops.AddTo(mesh, palette?.TagOf(StyleReader.ColourOf(face)) ?? 0);
            }
            catch (Exception exception) when (exception is StepAttributeException or GeometryException)
            {
                context.Report(face ?? owner, exception, "The face is left out.");
            }
        }

        if (isFaceted)
        {
            return mesh;
        }

        // Every face is read anew, and reported anew.
        context.Problems.RemoveRange(problemsBefore, context.Problems.Count - problemsBefore);
        return AdvancedFaces.Mesh(faces, context, face => palette?.TagOf(StyleReader.ColourOf(face)) ?? 0);
    }

    /// <summary>False for a face that is more than flat polygons.</summary>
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
            _vertices.Add(
                point,
                vertex = mesh.AddVertex(Reach.Checked(PointReader.Read(point), context.Metres, point))
            );
        }

        return vertex;
    }
}
