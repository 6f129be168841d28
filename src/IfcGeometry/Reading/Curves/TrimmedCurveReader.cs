using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads the curves that are cut from another by two points or parameters.</summary>
internal static class TrimmedCurveReader
{
    /// <summary>The factor by which a trim may lie past an end through rounding.</summary>
    private const double MaxOvershootFactor = 1.001;

    private const string PastEnds = "A trim lies outside the parameters of its basis curve.";

    public static Curve Read(IfcTrimmedCurve curve, ShapeContext context) => Read(curve, context.Radians, context);

    /// <summary>With trims that count angles in units of so many radians.</summary>
    public static Curve Read(IfcTrimmedCurve curve, double radians, ShapeContext context)
    {
        Curve basis = CurveReader.Read(curve.BasisCurve, context);
        (double from, double to) = TrimsOf(curve, basis, radians, context.Work);

        bool sense = curve.SenseAgreement.Value;
        if (basis.Period is not null)
        {
            return basis.Trim(from, to, sense);
        }

        if (basis is Polyline && FitsOnlyAsLength(Math.Max(from, to), basis))
        {
            context.GuessOrRefuse(curve, PastEnds, "Both are taken as lengths.");
            from = basis.ParameterAtDistance(from);
            to = basis.ParameterAtDistance(to);
        }
        else if (LiesOutside(from, basis) || LiesOutside(to, basis))
        {
            context.GuessOrRefuse(curve, PastEnds, "It stops at the end of that curve.");
        }

        bool runsAgainstSense = sense ? to < from : to > from;
        if (runsAgainstSense && !basis.IsClosed)
        {
            context.GuessOrRefuse(
                curve,
                "Its SenseAgreement contradicts its trims.",
                "It runs from the first trim to the second."
            );
        }

        return basis.Trim(from, to, sense);
    }

    /// <summary>Whether both trims name one point in the same way, unlike those of a turn from 0° to 360°.</summary>
    public static bool HasEqualTrims(IfcTrimmedCurve curve, ShapeContext context)
    {
        Curve basis = CurveReader.Read(curve.BasisCurve, context);
        (double from, double to) = TrimsOf(curve, basis, context.Radians, context.Work);
        return Math.Abs(to - from) * basis.DerivativeAt(from).Length <= context.Tolerance.Coincidence;
    }

    /// <summary>
    /// Whether a trim lies beyond the curve's parameters but within its length, as 6 on two legs of 4 and 3.
    /// </summary>
    private static bool FitsOnlyAsLength(double trim, Curve basis) =>
        trim > basis.End * MaxOvershootFactor && trim < basis.Length * MaxOvershootFactor;

    private static bool LiesOutside(double trim, Curve basis)
    {
        double slack = (MaxOvershootFactor - 1) * (basis.End - basis.Start);
        return trim < basis.Start - slack || trim > basis.End + slack;
    }

    private static (double From, double To) TrimsOf(IfcTrimmedCurve curve, Curve basis, double radians, WorkMeter work)
    {
        // Where the file has no preference, points are safer: they do not depend on the unit of angle.
        bool byParameter = curve.MasterRepresentation == IfcTrimmingPreference.PARAMETER;
        return (
            ParameterOf(curve.Trim1, basis, byParameter, radians, work),
            ParameterOf(curve.Trim2, basis, byParameter, radians, work)
        );
    }

    private static double ParameterOf(
        IList<IfcTrimmingSelect> trim,
        Curve basis,
        bool byParameter,
        double radians,
        WorkMeter work
    )
    {
        IfcCartesianPoint? point = null;
        double? value = null;
        foreach (IfcTrimmingSelect given in trim)
        {
            if (given is IfcCartesianPoint cartesian)
            {
                point = cartesian;
            }
            else if (given is IfcParameterValue parameter)
            {
                value = parameter.Value;
            }
        }

        if (value is { } number && (byParameter || point is null))
        {
            return basis.FromAngleUnit(number, radians);
        }

        if (point is null)
        {
            throw new GeometryException("One of its ends has neither a point nor a parameter.");
        }

        return basis.ParameterOf(PointReader.Read(point), work);
    }
}
