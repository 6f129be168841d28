using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Surfaces.Meshing;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads the bounds of a shell's faces as loops of vertices. Each edge is tessellated once.</summary>
internal sealed class FaceLoopReader(ShellEdges edges, ShapeContext context)
{
    private readonly Dictionary<IfcEdge, int[]> _edgeVertices = [];

    public List<int[]> Read(IfcFace face)
    {
        var loops = new List<int[]>();
        foreach (IfcFaceBound bound in face.Bounds)
        {
            foreach (int[] loop in Read(bound.Bound))
            {
                loops.Add(bound.Orientation.Value ? loop : [.. Enumerable.Reverse(loop)]);
            }
        }

        if (loops.Count == 0 || loops.Any(loop => loop.Length == 0))
        {
            throw new GeometryException("It has no bounds, or an empty one.");
        }

        return loops;
    }

    /// <summary>The curves of a face's edges that are not straight. Each is read only when it is asked for.</summary>
    public IEnumerable<Curve> CurvedEdges(IfcFace face)
    {
        foreach (IfcEdgeLoop loop in face.Bounds.Select(bound => bound.Bound).OfType<IfcEdgeLoop>())
        {
            foreach (IfcOrientedEdge edge in loop.EdgeList)
            {
                if (VerticesAlong(edge).Length > 2)
                {
                    yield return EdgeReader.Read(edge, context);
                }
            }
        }
    }

    private List<int[]> Read(IfcLoop loop)
    {
        switch (loop)
        {
            case IfcEdgeLoop edgeLoop:
                return ReadEdges(edgeLoop);
            case IfcPolyLoop polygon:
                return [EdgeChains.Ring(PointReader.Read(polygon.Polygon).Select(edges.VertexAt))];
            case IfcVertexLoop point:
                int[] lone = [VertexOf(point.LoopVertex)];
                return [lone];
            default:
                throw new GeometryException("It has neither edges nor points.", loop);
        }
    }

    private List<int[]> ReadEdges(IfcEdgeLoop loop)
    {
        int[][] chain = [.. loop.EdgeList.Select(edge => VerticesInLoop(edge, loop))];
        if (!EdgeChains.IsClosedInOrder(chain))
        {
            context.NoteRepair(
                loop,
                "Its edges do not follow on from each other, and are turned, reordered or joined."
            );
        }

        return EdgeChains.Loops(chain);
    }

    private int[] VerticesInLoop(IfcOrientedEdge edge, IfcEdgeLoop loop)
    {
        int[] vertices = VerticesAlong(edge);
        context.Work.ChargeTriangles(vertices.Length);
        if (!context.MayGuess || !HasNoLength(edge, loop))
        {
            return vertices;
        }

        // A straight edge between such vertices has no length on any reading.
        if (vertices.Length > 2)
        {
            context.NoteGuess(
                edge,
                "Its two vertices coincide. It is taken to have no length, and not to go all round."
            );
        }

        return vertices[..1];
    }

    /// <summary>
    /// An edge that ends where it starts goes all round its curve, unless its ends are two vertices that each lead on
    /// to another edge. It is then a very short one whose ends were rounded to one point.
    /// </summary>
    private bool HasNoLength(IfcOrientedEdge oriented, IfcEdgeLoop loop)
    {
        IfcEdge edge = EdgeReader.Unoriented(oriented, context).Edge;
        if (edge.EdgeStart == edge.EdgeEnd)
        {
            return false;
        }

        int start = VertexOf(edge.EdgeStart);
        int end = VertexOf(edge.EdgeEnd);
        return start == end && LeadsOn(edge.EdgeStart) && LeadsOn(edge.EdgeEnd);

        bool LeadsOn(IfcVertex vertex) =>
            loop
                .EdgeList.Select(other => EdgeReader.Unoriented(other, context).Edge)
                .Any(other => other != edge && (other.EdgeStart == vertex || other.EdgeEnd == vertex));
    }

    private int VertexOf(IfcVertex vertex)
    {
        Vector3d position = EdgeReader.ReadVertex(vertex, context);
        return edges.VertexAt(Reach.Checked(position, context.Metres, vertex));
    }

    private int[] VerticesAlong(IfcOrientedEdge oriented)
    {
        (IfcEdge edge, bool forward) = EdgeReader.Unoriented(oriented, context);
        if (!_edgeVertices.TryGetValue(edge, out int[]? vertices))
        {
            vertices = Tessellate(edge);
            _edgeVertices[edge] = vertices;
        }

        return forward ? vertices : [.. Enumerable.Reverse(vertices)];
    }

    private int[] Tessellate(IfcEdge edge)
    {
        int from = VertexOf(edge.EdgeStart);
        int to = VertexOf(edge.EdgeEnd);
        Curve? curve = EdgeReader.CurvedPart(edge, edges.PositionOf(from), edges.PositionOf(to), context);
        if (curve is null)
        {
            return [from, to];
        }

        return edges.EdgeAlong(from, to, curve.PointAt, curve.Sample(context.Tolerance));
    }
}
