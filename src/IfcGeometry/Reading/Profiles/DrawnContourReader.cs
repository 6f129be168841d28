using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Profiles;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads the edges of a drawn profile's curve, with the tags of their vertices.</summary>
internal static class DrawnContourReader
{
    /// <summary>The work of making an edge, or of moving one.</summary>
    public const int StepsPerEdge = 20;

    public static Contour Read(IfcCurve definition, ContourRole role, ShapeContext context)
    {
        // This refuses a broken curve, so the indices of an indexed one are sound from here on.
        Curve curve = CurveReader.Read(definition, context);
        if (!curve.IsBounded)
        {
            throw new GeometryException("A curve without ends cannot be drawn.", definition);
        }

        List<ContourEdge> edges = [];
        IEnumerable<ContourEdge> pieces = definition is IfcIndexedPolyCurve indexed
            ? EdgesOf(indexed, context)
            : EdgesOf(curve, context);
        foreach (ContourEdge piece in pieces)
        {
            context.Work.Charge(StepsPerEdge);
            Dimensions.CheckReach(piece.Start, definition, context);
            Dimensions.CheckReach(piece.End, definition, context);
            BridgeTo(piece, edges, context.Tolerance);
            edges.Add(piece);
        }

        if (role != ContourRole.Line)
        {
            DrawnProfileReader.CheckClosed(definition, (edges[0].Start - edges[^1].End).Length, context);
            BridgeTo(edges[0], edges, context.Tolerance);
        }

        return new Contour(role, [.. edges]);
    }

    public static Contour Read(IfcOpenCrossProfileDef profile, ShapeContext context)
    {
        Vector2d[] points = DrawnProfileReader.ReadCross(profile, context);
        string?[] tags = TagsFor(points.Length, profile.Tags);
        var edges = new ContourEdge[points.Length - 1];
        for (int i = 0; i < edges.Length; i++)
        {
            edges[i] = ContourEdge.Straight(points[i], points[i + 1]) with { StartTag = tags[i], EndTag = tags[i + 1] };
        }

        return new Contour(ContourRole.Line, edges);
    }

    /// <summary>Adds a straight edge from the last one to the start of the next, if they do not meet.</summary>
    private static void BridgeTo(ContourEdge next, List<ContourEdge> edges, Tolerance tolerance)
    {
        if (edges is [.., ContourEdge last] && (next.Start - last.End).Length > Curve.WidestJoint(tolerance))
        {
            edges.Add(
                ContourEdge.Straight(last.End, next.Start) with
                {
                    StartTag = last.EndTag,
                    EndTag = next.StartTag,
                }
            );
        }
    }

    private static IEnumerable<ContourEdge> EdgesOf(Curve curve, ShapeContext context)
    {
        List<double> breaks = curve.SmoothPieces(curve.Start, curve.End);
        for (int i = 1; i < breaks.Count; i++)
        {
            yield return ContourEdge.Along(curve, breaks[i - 1], breaks[i], context.Tolerance, context.Work);
        }
    }

    /// <summary>
    /// An arc is one edge even if its three points are in line, so that it pairs with one that is curved.
    /// </summary>
    private static IEnumerable<ContourEdge> EdgesOf(IfcIndexedPolyCurve curve, ShapeContext context)
    {
        Vector3d[] points = PointReader.ReadList(curve.Points);
        string?[] tags = TagsFor(points.Length, (curve.Points as IfcCartesianPointList2D)?.TagList);
        foreach (int[] indices in IndicesOfEdges(curve, points.Length))
        {
            Vector3d[] own = Array.ConvertAll(indices, index => points[index]);
            Curve piece = own.Length == 2 ? new Polyline(own) : Conic.ArcThrough(own[0], own[1], own[2]);
            ContourEdge edge = ContourEdge.Along(piece, piece.Start, piece.End, context.Tolerance, context.Work);
            yield return edge with
            {
                StartTag = tags[indices[0]],
                EndTag = tags[indices[^1]],
            };
        }
    }

    /// <summary>Two indices from zero for each straight edge, and three for each arc.</summary>
    private static IEnumerable<int[]> IndicesOfEdges(IfcIndexedPolyCurve curve, int pointCount)
    {
        static int[] FromZero(IEnumerable<IfcPositiveInteger> indices) =>
            [.. indices.Select(index => (int)index.Value - 1)];
        static IEnumerable<int[]> Pairs(int[] corners) => corners.Zip(corners.Skip(1), int[] (from, to) => [from, to]);

        if (curve.Segments is not { Count: > 0 } segments)
        {
            return Pairs([.. Enumerable.Range(0, pointCount)]);
        }

        return segments.SelectMany(segment =>
            segment is IfcArcIndex arc ? [FromZero(arc.Value)] : Pairs(FromZero(((IfcLineIndex)segment).Value))
        );
    }

    /// <summary>The tag of each point. A list of the wrong length tags none.</summary>
    private static string?[] TagsFor(int pointCount, IList<IfcLabel>? tags) =>
        tags?.Count == pointCount ? [.. tags.Select(tag => tag.Value)] : new string?[pointCount];
}
