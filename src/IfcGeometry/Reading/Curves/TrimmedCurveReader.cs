using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads the curves that are cut from another by two points or parameters.</summary>
internal static class TrimmedCurveReader
{
    /// <summary>The factor by which a trim may lie past an end through rounding.</summary>
    private const double MaxOvershootFactor = 1.001;

    public static Curve Read(IfcTrimmedCurve curve, ShapeContext context) => Read(curve, context.Radians, context);

    /// <summary>With trims that count angles in units of so many radians.</summary>
    public static Curve Read(IfcTrimmedCurve curve, double radians, ShapeContext context)
    {
        Curve basis = CurveReader.Read(curve.BasisCurve, context);
        (double from, double to) = TrimsOf(curve, basis, radians);

        if (basis is Polyline && FitsOnlyAsLength(Math.Max(from, to), basis))
        {
            from = basis.ParameterAtDistance(from);
            to = basis.ParameterAtDistance(to);
        }

        return basis.Trim(from, to, curve.SenseAgreement.Value);
    }

    /// <summary>Whether both trims name one point in the same way, unlike those of a turn from 0° to 360°.</summary>
    public static bool HasEqualTrims(IfcTrimmedCurve curve, ShapeContext context)
    {
        Curve basis = CurveReader.Read(curve.BasisCurve, context);
        (double from, double to) = TrimsOf(curve, basis, context.Radians);
        return Math.Abs(to - from) * basis.DerivativeAt(from).Length <= context.Tolerance.Coincidence;
    }

    /// <summary>
    /// Whether a trim lies beyond the curve's parameters but within its length, as 6 on two legs of 4 and 3.
    /// </summary>
    private static bool FitsOnlyAsLength(double trim, Curve basis) =>
        trim > basis.End * MaxOvershootFactor && trim < basis.Length * MaxOvershootFactor;

    private static (double From, double To) TrimsOf(IfcTrimmedCurve curve, Curve basis, double radians)
    {
        // Where the file has no preference, points are safer: they do not depend on the unit of angle.
        bool byParameter = curve.MasterRepresentation == IfcTrimmingPreference.PARAMETER;
        return (
            ParameterOf(curve.Trim1, basis, byParameter, radians),
            ParameterOf(curve.Trim2, basis, byParameter, radians)
        );
    }

    private static double ParameterOf(IList<IfcTrimmingSelect> trim, Curve basis, bool byParameter, double radians)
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

        return basis.ParameterOf(PointReader.Read(point));
    }
}
