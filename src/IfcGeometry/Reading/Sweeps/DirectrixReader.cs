using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Cuts a directrix to its StartParam and EndParam, which exporters write in several ways. docs/sweeps.md lists them.</summary>
internal static class DirectrixReader
{
    /// <summary>Limits are often written with few digits, or summed from rounded spans.</summary>
    private const double Rounding = 1e-5;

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

        if (
            curve.IsBounded
            && curve.Period is null
            && start is null or IfcParameterValue
            && end is null or IfcParameterValue
            && ByHabit(
                curve,
                directrix,
                (start as IfcParameterValue?)?.Value,
                (end as IfcParameterValue?)?.Value,
                context.Radians
            )
                is { } meant
        )
        {
            return meant;
        }

        double? Parameter(IfcSweepLimitSelect? limit) =>
            limit is null ? null : CurveMeasure.Of(limit).ParameterOn(curve, context);
        return curve.Trim(Parameter(start) ?? curve.Start, Parameter(end) ?? curve.End);
    }

    /// <summary>The part that an exporter meant, or null where the limits are parameters as the specification has them.</summary>
    private static Curve? ByHabit(Curve curve, IfcCurve directrix, double? startParam, double? endParam, double radians)
    {
        (double first, double last) = (curve.ToAngleUnit(curve.Start, radians), curve.ToAngleUnit(curve.End, radians));
        (double start, double end) = (startParam ?? first, endParam ?? last);
        double slack = Rounding * (last - first);
        int? segments = directrix switch
        {
            IfcPolyline polyline => polyline.Points.Count - 1,
            IfcIndexedPolyCurve indexed => indexed.Segments?.Count ?? (int)last,
            IfcCompositeCurve composite => composite.Segments.Count,
            _ => null,
        };

        if (start == 0 && (end <= 0 || (segments is not null && (end == 1 || end == segments))))
        {
            return curve;
        }

        if (
            end > last + slack
            && directrix is IfcPolyline or IfcIndexedPolyCurve
            && end <= curve.Length * (1 + Rounding)
        )
        {
            return curve.Trim(curve.ParameterAtDistance(start), curve.ParameterAtDistance(end));
        }

        if (end - start >= last - first - slack && (start <= first + slack || directrix is IfcTrimmedCurve))
        {
            return curve;
        }

        if (end > last + slack && start > 0 && curve is TrimmedCurve { Basis: var basis })
        {
            double OnCurve(double value) => curve.ParameterOf(basis.PointAt(basis.FromAngleUnit(value, radians)));
            return curve.Trim(OnCurve(start), OnCurve(end));
        }

        return null;
    }
}
