using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Triangulates faces of any kind through their objects, and reports those that are broken.</summary>
internal sealed class FaceReader(ShapeContext context, FacePalette? palette)
{
    private readonly Dictionary<IfcCartesianPoint, int> _vertices = [];
    private readonly FaceLoops _loops = new(context);

    public TriangleMesh Triangulate(IfcRepresentationItem owner, IList<IfcFace> faces)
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
