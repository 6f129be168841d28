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

    /// <summary>A sweep along less than this part of its directrix is a stub that nobody meant.</summary>
    private const double MaxPartOfStub = 0.01;

    private const string PastEnds = "StartParam or EndParam lies outside the parameters of its directrix.";
    private const string SweptWhole = "The whole directrix is swept.";

    /// <summary>
    /// Besides Revit, the programs that write 0 and 1, or 0 and the number of segments, for the whole.
    /// </summary>
    private static readonly string[] ExportersThatCountWholes = ["BlenderBIM", "Bonsai", "SDS/2"];

    public static Curve Limit(
        IfcSolidModel sweep,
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
        if (hasEnds && areParameters)
        {
            var limits = Limits.Of(curve, start as IfcParameterValue?, end as IfcParameterValue?, context.Radians);
            if (limits.AreTheEnds || MeanTheWhole(sweep, curve, directrix, limits, context))
            {
                return curve;
            }

            if (limits.LieOutside && InAnotherMeasure(sweep, curve, directrix, limits, context) is { } meant)
            {
                return meant;
            }
        }

        double from = start is null ? curve.Start : CurveMeasure.Of(start).ParameterOn(curve, context);
        double to = end is null ? curve.End : CurveMeasure.Of(end).ParameterOn(curve, context);
        if (hasEnds && !areParameters && EndsPastCurve(curve, end, context))
        {
            context.GuessOrRefuse(
                sweep,
                "EndParam lies past the end of its directrix.",
                "The sweep stops at that end."
            );
        }

        return curve.Trim(from, to);
    }

    private static bool EndsPastCurve(Curve curve, IfcSweepLimitSelect? end, ShapeContext context)
    {
        if (end is null or IfcParameterValue)
        {
            return false;
        }

        return CurveMeasure.Of(end).Value > curve.StationAt(curve.End) + context.Tolerance.Deflection;
    }

    /// <summary>
    /// Whether limits from zero, which name a part of the directrix by the letter, stand for all of it.
    /// </summary>
    private static bool MeanTheWhole(
        IfcSolidModel sweep,
        Curve curve,
        IfcCurve directrix,
        Limits limits,
        ShapeContext context
    )
    {
        if (limits.Start != 0)
        {
            return false;
        }

        // From 0 to 0: the limits were never filled in.
        if (limits.End <= 0 && limits.First >= 0)
        {
            context.GuessOrRefuse(sweep, "StartParam and EndParam leave nothing of its directrix.", SweptWhole);
            return true;
        }

        // From 0 to 1, or from 0 to 3 on three segments: the whole curve, or each segment, counts as one.
        if (SegmentCountOf(directrix, limits.Last) is not { } segments || (limits.End != 1 && limits.End != segments))
        {
            return false;
        }

        if (limits.LieOutside)
        {
            context.GuessOrRefuse(sweep, PastEnds, SweptWhole);
            return true;
        }

        if (!context.MayGuess)
        {
            return false;
        }

        if (context.Exporter.IsRevit || Array.Exists(ExportersThatCountWholes, context.Exporter.Is))
        {
            context.NoteGuess(sweep, $"Its exporter writes this EndParam for the end of any directrix. {SweptWhole}");
            return true;
        }

        if (IsStub(curve, curve.FromAngleUnit(limits.End, context.Radians)))
        {
            context.NoteGuess(sweep, $"Its EndParam leaves only a stub of the first segment. {SweptWhole}");
            return true;
        }

        return false;
    }

    /// <summary>
    /// Whether a sweep ends just inside the first segment, as 1 does on a line that is trimmed in millimetres.
    /// </summary>
    private static bool IsStub(Curve curve, double end)
    {
        double firstJoint = curve.SmoothPieces(curve.Start, curve.End)[1];
        return end < firstJoint * (1 - RelativeRounding) && curve.DistanceAt(end) < MaxPartOfStub * curve.Length;
    }

    /// <summary>
    /// The part that limits outside the curve's parameters stand for, or null to cut them off at its ends.
    /// </summary>
    private static Curve? InAnotherMeasure(
        IfcSolidModel sweep,
        Curve curve,
        IfcCurve directrix,
        Limits limits,
        ShapeContext context
    )
    {
        // From 5 to 45 on three legs that are 60 long: lengths.
        bool countsPoints = directrix is IfcPolyline or IfcIndexedPolyCurve;
        if (countsPoints && limits.EndsPastCurve && limits.End <= curve.Length * (1 + RelativeRounding))
        {
            context.GuessOrRefuse(sweep, PastEnds, "They are taken as lengths.");
            return curve.Trim(curve.ParameterAtDistance(limits.Start), curve.ParameterAtDistance(limits.End));
        }

        // From 0 to 1000 on three legs, or from 270 to 360 on the arc with those trims: all of it.
        if (limits.SpanAll && (limits.StartsWithCurve || directrix is IfcTrimmedCurve))
        {
            context.GuessOrRefuse(sweep, PastEnds, SweptWhole);
            return curve;
        }

        // From 300 to 330 on the arc from 270 to 360: parameters of its circle.
        if (limits.EndsPastCurve && limits.Start > 0 && curve is TrimmedCurve trimmed)
        {
            context.GuessOrRefuse(
                sweep,
                PastEnds,
                "They are taken as parameters of the curve that it is trimmed from."
            );
            Curve basis = trimmed.Basis;
            double OnCurve(double value) =>
                curve.ParameterOf(basis.PointAt(basis.FromAngleUnit(value, context.Radians)));
            return curve.Trim(OnCurve(limits.Start), OnCurve(limits.End));
        }

        context.GuessOrRefuse(sweep, PastEnds, "The sweep stops at the ends of the directrix.");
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

    /// <summary>
    /// A sweep's limits beside the first and last parameter of its curve, with angles in the file's unit.
    /// </summary>
    private readonly record struct Limits(double Start, double End, double First, double Last)
    {
        public bool StartsWithCurve => Start <= First + Slack;

        public bool EndsPastCurve => End > Last + Slack;

        public bool SpanAll => End - Start >= Last - First - Slack;

        public bool LieOutside => Math.Min(Start, End) < First - Slack || Math.Max(Start, End) > Last + Slack;

        public bool AreTheEnds => SpanAll && !LieOutside;

        private double Slack => RelativeRounding * (Last - First);

        public static Limits Of(Curve curve, IfcParameterValue? start, IfcParameterValue? end, double radians)
        {
            double first = curve.ToAngleUnit(curve.Start, radians);
            double last = curve.ToAngleUnit(curve.End, radians);
            return new Limits(start?.Value ?? first, end?.Value ?? last, first, last);
        }
    }
}
