using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads the segments of IFC 4.3, each of which cuts a piece from a parent curve and places it.</summary>
internal static class CurveSegmentReader
{
    /// <summary>The piece of the parent, moved so that it leaves the segment's placement along its X axis.</summary>
    /// <param name="segment">The segment.</param>
    /// <param name="next">The segment after it, whose start can show how its measures were meant.</param>
    /// <param name="context">Receives the guesses.</param>
    /// <returns>Also its span of the composite curve's parameter, if it is measured by length.</returns>
    public static (Curve Piece, double? Span) Read(IfcCurveSegment segment, IfcSegment? next, ShapeContext context)
    {
        try
        {
            Transform3d placement = PlacementReader.Read(segment.Placement, context);
            Func<SegmentCut, double>? gapToNext = null;
            if (next is IfcCurveSegment following)
            {
                gapToNext = cut =>
                    (
                        cut.PlacedAt(placement).EndPoint - PlacementReader.Read(following.Placement, context).Origin
                    ).Length;
            }

            SegmentCut chosen = SegmentCutReader.Read(segment, gapToNext, context);
            CurveMeasure length = chosen.Length;
            double? span = length.IsParameter || length.Value == 0 ? null : Math.Abs(length.Value);
            return (chosen.PlacedAt(placement), span);
        }
        catch (GeometryException exception) when (exception.Instance is null)
        {
            throw new GeometryException(exception.Cause, segment, exception);
        }
    }
}
