using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// Cuts a directrix to its StartParam and EndParam, which exporters write in several ways. docs/sweeps.md lists them.
/// </summary>
internal static class DirectrixReader
{
    /// <summary>Limits are often written with few digits, or summed from rounded spans.</summary>
    private const double RelativeRounding = 1e-5;

    public static Curve Limit(
        Curve curve,
        IfcCurve directrix,
        IfcSweepLimitSelect? start,
        IfcSweepLimitSelect? end,
        ShapeContext context
    )
    {
        if (start is null && end is null)
        {
            return curve;
        }

        if (!curve.IsBounded && (start is null || end is null))
        {
            throw new GeometryException("Its directrix has no ends, so it needs both StartParam and EndParam.");
        }

        bool hasEnds = curve.IsBounded && curve.Period is null;
        bool areParameters = start is null or IfcParameterValue && end is null or IfcParameterValue;
        double? startParam = (start as IfcParameterValue?)?.Value;
        double? endParam = (end as IfcParameterValue?)?.Value;
        if (hasEnds && areParameters && ByHabit(curve, directrix, startParam, endParam, context.Radians) is { } meant)
        {
            return meant;
        }

        double? Parameter(IfcSweepLimitSelect? limit) =>
            limit is null ? null : CurveMeasure.Of(limit).ParameterOn(curve, context);
        return curve.Trim(Parameter(start) ?? curve.Start, Parameter(end) ?? curve.End);
    }

    /// <summary>
    /// The part that an exporter meant, or null where the limits are parameters as the specification has them.
    /// </summary>
    private static Curve? ByHabit(Curve curve, IfcCurve directrix, double? startParam, double? endParam, double radians)
    {
        double first = curve.ToAngleUnit(curve.Start, radians);
        double last = curve.ToAngleUnit(curve.End, radians);
        double start = startParam ?? first;
        double end = endParam ?? last;
        double slack = RelativeRounding * (last - first);
        bool endsPastCurve = end > last + slack;

        // From 0 to 0: the limits were never filled in.
        if (start == 0 && end <= 0)
        {
            return curve;
        }

        // From 0 to 1, or from 0 to 3 on three segments: the whole curve, or each segment, counts as one.
        if (start == 0 && SegmentCountOf(directrix, last) is { } segments && (end == 1 || end == segments))
        {
            return curve;
        }

        // From 5 to 45 on three legs that are 60 long: lengths.
        bool countsPoints = directrix is IfcPolyline or IfcIndexedPolyCurve;
        if (countsPoints && endsPastCurve && end <= curve.Length * (1 + RelativeRounding))
        {
            return curve.Trim(curve.ParameterAtDistance(start), curve.ParameterAtDistance(end));
        }

        // From 0 to 1000 on three legs, or from 270 to 360 on the arc with those trims: all of it.
        bool spansAll = end - start >= last - first - slack;
        if (spansAll && (start <= first + slack || directrix is IfcTrimmedCurve))
        {
            return curve;
        }

        // From 300 to 330 on the arc from 270 to 360: parameters of its circle.
        if (endsPastCurve && start > 0 && curve is TrimmedCurve trimmed)
        {
            Curve basis = trimmed.Basis;
            double OnCurve(double value) => curve.ParameterOf(basis.PointAt(basis.FromAngleUnit(value, radians)));
            return curve.Trim(OnCurve(start), OnCurve(end));
        }

        return null;
    }

    private static int? SegmentCountOf(IfcCurve directrix, double lastParameter) =>
        directrix switch
        {
            IfcPolyline polyline => polyline.Points.Count - 1,
            IfcIndexedPolyCurve indexed => indexed.Segments?.Count ?? (int)lastParameter,
            IfcCompositeCurve composite => composite.Segments.Count,
            _ => null,
        };
}
