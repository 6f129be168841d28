using IfcCodegen.Core;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>
/// Finds the unit that an arc's trims are really in. Files trim in degrees while they declare radians, or the reverse,
/// and viewers see through that. Converting by the declared unit would turn such a slip into a wrong shape.
/// </summary>
/// <param name="declaredRadians">The radians in the project's unit of angle.</param>
internal sealed class ArcUnits(double declaredRadians)
{
    /// <summary>
    /// The other unit is taken only if it makes the widest gap between segments this many times narrower.
    /// </summary>
    private const double MinGain = 50;

    /// <summary>A gap below this part of the curve's extent comes from rounding.</summary>
    private const double MaxRelativeGap = 1e-3;

    private readonly Dictionary<IfcCompositeCurve, double> _known = [];

    /// <summary>The radians in one unit of the arc's trims.</summary>
    public double RadiansOf(IfcTrimmedCurve arc)
    {
        IEnumerable<StepEntity> segments = arc.GetReferrers().OfType<IfcCompositeCurveSegment>();
        IfcCompositeCurve? curve = segments
            .SelectMany(segment => segment.GetReferrers())
            .OfType<IfcCompositeCurve>()
            .FirstOrDefault();
        if (curve is null)
        {
            return declaredRadians;
        }

        if (!_known.TryGetValue(curve, out double radians))
        {
            radians = Judge(curve);
            _known[curve] = radians;
        }

        return radians;
    }

    private static List<Triple[]> EndsOfSegments(IfcCompositeCurve curve, double radians) =>
        [.. curve.Segments.OfType<IfcCompositeCurveSegment>().Select(part => Trims.EndsOf(part.ParentCurve, radians))];

    /// <summary>A segment may run either way, so the nearest ends of two neighbours count.</summary>
    private static double WidestGap(List<Triple[]> ends)
    {
        double widest = 0;
        for (int i = 1; i < ends.Count; i++)
        {
            Triple[] next = ends[i];
            IEnumerable<double> gaps = ends[i - 1].SelectMany(end => next.Select(start => (start - end).Length));
            widest = Math.Max(widest, gaps.DefaultIfEmpty().Min());
        }

        return widest;
    }

    private double Judge(IfcCompositeCurve curve)
    {
        List<Triple[]> asDeclared = EndsOfSegments(curve, declaredRadians);
        double gap = WidestGap(asDeclared);
        Triple[] points = [.. asDeclared.SelectMany(ends => ends)];
        double extent = points.Select(point => (point - points[0]).Length).DefaultIfEmpty().Max();
        if (gap <= extent * MaxRelativeGap)
        {
            return declaredRadians;
        }

        double other = declaredRadians == 1 ? Math.PI / 180 : 1;
        return WidestGap(EndsOfSegments(curve, other)) < gap / MinGain ? other : declaredRadians;
    }
}
