using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>
/// Converts the parameters of curves. Their type has no unit, but on a conic they are angles, on most transition curves
/// lengths, and on a composite curve a sum of its segments' kinds. A line's stay, as its vector is converted.
/// </summary>
/// <param name="lengthFactor">The target's units of length in one of the source.</param>
/// <param name="angleFactor">The same for angles.</param>
/// <param name="sourceRadians">The radians in the source's unit of angle.</param>
internal sealed class CurveParameters(double lengthFactor, double angleFactor, double sourceRadians)
{
    /// <summary>Real curves lie two or three deep in each other. A faulty one may lie in itself.</summary>
    private const int MaxDepth = 32;

    /// <summary>Limits are often written with few digits, so one this much past an end is still at the end.</summary>
    public const double MaxOvershootFactor = 1.001;

    private readonly ArcUnits _arcUnits = new(sourceRadians);
    private readonly Dictionary<IfcCurve, List<Span>> _spans = [];

    public double LengthFactor => lengthFactor;

    public double AngleFactor => angleFactor;

    public double SourceRadians => sourceRadians;

    public double Convert(IfcCurve curve, double parameter)
    {
        IfcCurve basis = BasisOf(curve);
        return basis is IfcCompositeCurve or IfcIndexedPolyCurve
            ? Along(SpansOf(basis, depth: 0), parameter)
            : parameter * FactorOf(basis);
    }

    /// <summary>Converts a parameter in one of a trimmed curve's own trims.</summary>
    public double ConvertTrim(IfcTrimmedCurve curve, double parameter)
    {
        if (curve.BasisCurve is IfcConic)
        {
            return parameter * angleFactor * _arcUnits.RadiansOf(curve) / sourceRadians;
        }

        double last = Math.Max(Trims.ParameterIn(curve.Trim1) ?? 0, Trims.ParameterIn(curve.Trim2) ?? 0);
        return ConvertLimit(curve.BasisCurve, parameter, last);
    }

    /// <summary>Converts a sweep's StartParam or EndParam.</summary>
    public double ConvertSweepLimit(IfcCurve directrix, double limit, double start, double end)
    {
        // Exporters write 0 to 1, or 0 to the number of segments, for the whole curve in any unit.
        int? segments = directrix switch
        {
            IfcCompositeCurve composite => composite.Segments.Count,
            IfcIndexedPolyCurve indexed => indexed.Segments?.Count ?? 1,
            _ => null,
        };
        bool meansWhole = segments is not null && start == 0 && (end == 1 || end == segments);
        return meansWhole ? limit : ConvertLimit(directrix, limit, end);
    }

    /// <summary>The curve that another takes its parameter from.</summary>
    private static IfcCurve BasisOf(IfcCurve curve)
    {
        IfcCurve current = curve;
        for (int depth = 0; depth < MaxDepth; depth++)
        {
            StepEntity own = current.InRelease();
            StepEntity? below = own.FirstLinked("BasisCurve")
                ?? own.FirstLinked("BaseCurve")
                ?? own.FirstLinked("Curve3D");
            if (below?.InCore() is not IfcCurve basis)
            {
                break;
            }

            current = basis;
        }

        return current;
    }

    /// <summary>A parameter beyond the last span means the end.</summary>
    private static double Along(List<Span> spans, double parameter)
    {
        if (spans.Count == 0)
        {
            return parameter;
        }

        double converted = 0;
        double rest = parameter;
        foreach (Span span in spans)
        {
            if (rest <= span.Size)
            {
                return converted + (rest * span.Factor);
            }

            converted += span.Size * span.Factor;
            rest -= span.Size;
        }

        return converted;
    }

    /// <summary>
    /// On a curve through points, exporters also give distances. They are turned into true parameters, because 5000 mm
    /// along ten legs can be told from a parameter and 5 m cannot.
    /// </summary>
    private double ConvertLimit(IfcCurve curve, double limit, double lastLimit)
    {
        if (curve is not (IfcPolyline or IfcIndexedPolyCurve))
        {
            return Convert(curve, limit);
        }

        List<Span> spans = SpansOf(curve, depth: 0);
        if (lastLimit <= spans.Sum(span => span.Size) * MaxOvershootFactor)
        {
            return Along(spans, limit);
        }

        IEnumerable<Span> withLength = spans.Where(span => span.Length > 0);
        return Along(
            [.. withLength.Select(span => new Span(span.Length, span.Size * span.Factor / span.Length))],
            limit
        );
    }

    private double FactorOf(IfcCurve basis) =>
        basis switch
        {
            IfcConic => angleFactor,
            IfcClothoid => 1,
            IfcSpiral or IfcPolynomialCurve => lengthFactor,
            _ => 1,
        };

    private List<Span> SpansOf(IfcCurve curve, int depth)
    {
        if (!_spans.TryGetValue(curve, out List<Span>? spans))
        {
            spans = curve is IfcCompositeCurve composite
                ? [.. composite.Segments.Select(segment => SpanOf(segment, depth))]
                : Legs.Of(curve).ConvertAll(SpanOfLeg);
            _spans[curve] = spans;
        }

        return spans;
    }

    private Span SpanOfLeg(Triple[] leg)
    {
        double chord = (leg[^1] - leg[0]).Length;
        if (leg is not [var start, var middle, var end])
        {
            return new Span(1, 1, chord);
        }

        // By the inscribed angle theorem, the arc turns by twice the bend between its two chords.
        Triple first = middle - start;
        Triple second = end - middle;
        double bend = Math.Atan2(first.Cross(second).Length, first.Dot(second));
        return bend > 0
            ? new Span(2 * bend / sourceRadians, angleFactor, chord * bend / Math.Sin(bend))
            : new Span(1, 1, chord);
    }

    private Span SpanOf(IfcSegment segment, int depth)
    {
        switch (segment)
        {
            case IfcReparametrisedCompositeCurveSegment reparametrised:
                return new Span(reparametrised.ParamLength.Value, 1);
            case IfcCurveSegment placed:
                double size = Math.Abs(placed.SegmentLength.ToStepValue().AsReal());
                bool isParameter = placed.SegmentLength is IfcParameterValue;
                return new Span(size, isParameter ? FactorOf(BasisOf(placed.ParentCurve)) : lengthFactor);
            case IfcCompositeCurveSegment plain when depth < MaxDepth && SpanOf(plain.ParentCurve, depth) is { } span:
                return span;
            default:
                ProblemLog.Report(
                    segment,
                    "its range of parameters is unknown, and was taken as one to convert a limit"
                );
                return new Span(1, 1);
        }
    }

    private Span? SpanOf(IfcCurve curve, int depth)
    {
        if (curve is IfcTrimmedCurve trimmed)
        {
            bool isArc = trimmed.BasisCurve is IfcConic;
            double radians = isArc ? _arcUnits.RadiansOf(trimmed) : sourceRadians;
            double factor = FactorOf(BasisOf(trimmed)) * radians / sourceRadians;
            return Trims.SpanOf(trimmed, radians) is double size ? new Span(size, factor) : null;
        }

        if (curve is IfcBSplineCurveWithKnots { Knots: [var first, .., var last] })
        {
            return new Span(last.Value - first.Value, 1);
        }

        List<Span> spans = SpansOf(curve, depth + 1);
        double total = spans.Sum(span => span.Size);
        return total > 0 ? new Span(total, Along(spans, total) / total) : null;
    }

    /// <summary>A stretch of parameter that one factor converts. Only a leg between points knows its length.</summary>
    private readonly record struct Span(double Size, double Factor, double Length = 0);
}
