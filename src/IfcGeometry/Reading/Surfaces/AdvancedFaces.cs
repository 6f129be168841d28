using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Surfaces;
using IfcCodegen.Geometry.Surfaces.Meshing;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Meshes a shell whose faces may be curved or bounded by edges. Neighbouring faces share the points of their edges.</summary>
internal sealed class AdvancedFaces
{
    private const string LeftOut = "The face is left out.";

    /// <summary>Stands for the plane of a face that has no surface. Every flat face is meshed on the plane of its loops.</summary>
    private static readonly PlaneSurface AnyPlane = new(Transform3d.Identity);

    private readonly ShapeContext _context;
    private readonly ShellEdges _edges;
    private readonly Dictionary<IfcEdge, int[]> _edgeVertices = [];
    private readonly FaceSurfaces _surfaces;

    private AdvancedFaces(ShellEdges edges, ShapeContext context) =>
        (_edges, _context, _surfaces) = (edges, context, new FaceSurfaces(context));

    /// <summary>A face that fails is reported and left out. The triangles are wound as the file's loops run.</summary>
    public static TriangleMesh Mesh(IEnumerable<IfcFace> faces, ShapeContext context, Func<IfcFace, int>? tagOf = null)
    {
        var shell = new ShellMesher(context.Tolerance, context.Cancellation);
        var reader = new AdvancedFaces(shell.Edges, context);
        var outlines = new List<(IfcFace Face, FaceOutline Outline)>();
        foreach (IfcFace face in faces)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            try
            {
                outlines.Add((face, reader.Outline(face) with { Tag = tagOf?.Invoke(face) ?? 0 }));
            }
            catch (Exception exception) when (exception is GeometryException or StepAttributeException)
            {
                context.Report(face, exception, LeftOut);
            }
        }

        foreach ((IfcFace face, FaceOutline outline) in SplitFaces.Rejoin(outlines))
        {
            shell.Add(outline, failure => context.Report(face, failure, LeftOut));
        }

        return shell.Finish();
    }

    private FaceOutline Outline(IfcFace face)
    {
        List<int[]> loops =
        [
            .. face.Bounds.SelectMany(bound =>
                Loops(bound.Bound).Select(loop => bound.Orientation.Value ? loop : [.. Enumerable.Reverse(loop)])
            ),
        ];
        if (loops.Count == 0 || loops.Any(loop => loop.Length == 0))
        {
            throw new GeometryException("It has no bounds, or an empty one.");
        }

        FaceBounding bounding = face.Bounds.Any(bound => bound is IfcFaceOuterBound)
            ? FaceBounding.OuterLoop
            : FaceBounding.Unstated;
        return face switch
        {
            IfcFaceSurface { FaceSurface: IfcPlane plane } flat => new FaceOutline(
                SurfaceReader.Read(plane, _context),
                loops,
                flat.SameSense.Value,
                bounding
            ),
            IfcFaceSurface curved => new FaceOutline(
                _surfaces.Of(curved, [.. loops.SelectMany(loop => loop).Select(_edges.PositionOf)], CurvedEdges(face)),
                loops,
                curved.SameSense.Value,
                bounding
            ),
            _ => new FaceOutline(AnyPlane, loops, SameSense: true, bounding),
        };
    }

    private IEnumerable<Curve> CurvedEdges(IfcFace face) =>
        face
            .Bounds.Select(bound => bound.Bound)
            .OfType<IfcEdgeLoop>()
            .SelectMany(loop => loop.EdgeList)
            .Where(edge => VerticesAlong(edge).Length > 2)
            .Select(edge => EdgeReader.Read(edge, _context));

    private List<int[]> Loops(IfcLoop loop) =>
        loop switch
        {
            IfcEdgeLoop edges => EdgeChains.Loops(
                edges.EdgeList.Select(edge => HasNoLength(edge, edges) ? VerticesAlong(edge)[..1] : VerticesAlong(edge))
            ),
            IfcPolyLoop polygon => [EdgeChains.Ring(PointReader.Read(polygon.Polygon).Select(_edges.VertexAt))],
            IfcVertexLoop point =>
            [
                [VertexOf(point.LoopVertex)],
            ],
            _ => throw new GeometryException("It has neither edges nor points.", loop),
        };

    /// <summary>
    /// An edge that ends where it starts goes all round its curve, unless its ends are two vertices that each lead on to
    /// another edge. It is then a very short one whose ends were rounded to one point.
    /// </summary>
    private bool HasNoLength(IfcOrientedEdge oriented, IfcEdgeLoop loop)
    {
        IfcEdge edge = EdgeReader.Unoriented(oriented, _context).Edge;
        return edge.EdgeStart != edge.EdgeEnd
            && VertexOf(edge.EdgeStart) == VertexOf(edge.EdgeEnd)
            && LeadsOn(edge.EdgeStart)
            && LeadsOn(edge.EdgeEnd);

        bool LeadsOn(IfcVertex vertex) =>
            loop
                .EdgeList.Select(other => EdgeReader.Unoriented(other, _context).Edge)
                .Any(other => other != edge && (other.EdgeStart == vertex || other.EdgeEnd == vertex));
    }

    private int VertexOf(IfcVertex vertex) =>
        _edges.VertexAt(Reach.Checked(EdgeReader.ReadVertex(vertex, _context), _context.Metres, vertex));

    private int[] VerticesAlong(IfcOrientedEdge oriented)
    {
        (IfcEdge edge, bool forward) = EdgeReader.Unoriented(oriented, _context);
        if (!_edgeVertices.TryGetValue(edge, out int[]? vertices))
        {
            _edgeVertices[edge] = vertices = Tessellate(edge);
        }

        return forward ? vertices : [.. Enumerable.Reverse(vertices)];
    }

    private int[] Tessellate(IfcEdge edge)
    {
        (int from, int to) = (VertexOf(edge.EdgeStart), VertexOf(edge.EdgeEnd));
        return EdgeReader.CurvedPart(edge, _edges.PositionOf(from), _edges.PositionOf(to), _context) is { } curve
            ? _edges.EdgeAlong(from, to, curve.PointAt, curve.Sample(_context.Tolerance))
            : [from, to];
    }
}
