using IfcCodegen.Core;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>Works out where the trims of lines and conics lie. Angles count in units of so many radians.</summary>
internal static class Trims
{
    /// <summary>How much of its basis curve's parameter a trimmed curve takes up, or null if that is unknown.</summary>
    public static double? SpanOf(IfcTrimmedCurve curve, double radians)
    {
        double? span = ParameterOf(curve.Trim2, curve, radians) - ParameterOf(curve.Trim1, curve, radians);
        if (span is not double difference)
        {
            return null;
        }

        if (curve.BasisCurve is not IfcConic)
        {
            return Math.Abs(difference);
        }

        double turn = Math.Tau / radians;
        double forwards = curve.SenseAgreement.Value ? difference : -difference;
        double withinTurn = forwards - (Math.Floor(forwards / turn) * turn);
        return withinTurn == 0 ? turn : withinTurn;
    }

    /// <summary>The two ends of a curve, or none if they are unknown.</summary>
    public static Triple[] EndsOf(IfcCurve curve, double radians)
    {
        if (curve is not IfcTrimmedCurve trimmed)
        {
            return Legs.Of(curve) is [var first, ..] legs ? [first[0], legs[^1][^1]] : [];
        }

        Triple? start = PointAt(trimmed.BasisCurve, ParameterOf(trimmed.Trim1, trimmed, radians), radians);
        Triple? end = PointAt(trimmed.BasisCurve, ParameterOf(trimmed.Trim2, trimmed, radians), radians);
        return start is null || end is null ? [] : [start.Value, end.Value];
    }

    public static double? ParameterIn(IList<IfcTrimmingSelect> trim) =>
        trim.OfType<IfcParameterValue>().Select(parameter => (double?)parameter.Value).FirstOrDefault();

    private static double? ParameterOf(IList<IfcTrimmingSelect> trim, IfcTrimmedCurve curve, double radians)
    {
        double? parameter = ParameterIn(trim);
        IfcCartesianPoint? point = trim.OfType<IfcCartesianPoint>().FirstOrDefault();
        bool prefersParameter = parameter is not null && curve.MasterRepresentation == IfcTrimmingPreference.PARAMETER;
        if (point is null || prefersParameter)
        {
            return parameter;
        }

        Triple position = Frame.PointOf(point);
        if (curve.BasisCurve is IfcLine line)
        {
            Triple step = StepOf(line);
            return (position - Frame.PointOf(line.Pnt)).Dot(step) / step.Dot(step);
        }

        if (curve.BasisCurve is IfcConic conic && Frame.Of(conic.Position) is { } frame)
        {
            (double alongX, double alongY) = RadiiOf(conic);
            Triple offset = position - frame.Origin;
            return Math.Atan2(offset.Dot(frame.Y) / alongY, offset.Dot(frame.X) / alongX) / radians;
        }

        return parameter;
    }

    private static Triple? PointAt(IfcCurve basis, double? parameter, double radians)
    {
        if (parameter is not double value)
        {
            return null;
        }

        if (basis is IfcLine line)
        {
            return Frame.PointOf(line.Pnt) + (StepOf(line) * value);
        }

        if (basis is IfcConic conic && Frame.Of(conic.Position) is { } frame)
        {
            (double alongX, double alongY) = RadiiOf(conic);
            (double sine, double cosine) = Math.SinCos(value * radians);
            return frame.Origin + frame.Turn(new Triple(alongX * cosine, alongY * sine, 0));
        }

        return null;
    }

    private static Triple StepOf(IfcLine line) =>
        Frame.DirectionOf(line.Dir.Orientation)!.Value * line.Dir.Magnitude.Value;

    private static (double AlongX, double AlongY) RadiiOf(IfcConic conic) =>
        conic switch
        {
            IfcCircle circle => (circle.Radius.Value, circle.Radius.Value),
            IfcEllipse ellipse => (ellipse.SemiAxis1.Value, ellipse.SemiAxis2.Value),
            _ => (double.NaN, double.NaN),
        };
}
