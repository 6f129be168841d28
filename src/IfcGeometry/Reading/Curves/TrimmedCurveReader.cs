using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

internal static class TrimmedCurveReader
{
    public static Curve Read(IfcTrimmedCurve curve, ShapeContext context) => Read(curve, context.Radians, context);

    /// <summary>With trims that count angles in units of so many radians.</summary>
    public static Curve Read(IfcTrimmedCurve curve, double radians, ShapeContext context)
    {
        Curve basis = CurveReader.Read(curve.BasisCurve, context);
        (double from, double to) = TrimsOf(curve, basis, radians);

        // Numbers that cannot be a polyline's parameters, but fit its length, are lengths.
        if (basis is Polyline && Math.Max(from, to) > basis.End * 1.001 && Math.Max(from, to) < basis.Length * 1.001)
        {
            (from, to) = (basis.ParameterAtDistance(from), basis.ParameterAtDistance(to));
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
        (IfcCartesianPoint? point, double? value) = (null, null);
        foreach (IfcTrimmingSelect given in trim)
        {
            point = given as IfcCartesianPoint ?? point;
            value = given is IfcParameterValue parameter ? parameter.Value : value;
        }

        return value is { } number && (byParameter || point is null)
            ? basis.FromAngleUnit(number, radians)
            : basis.ParameterOf(
                PointReader.Read(
                    point ?? throw new GeometryException("One of its ends has neither a point nor a parameter.")
                )
            );
    }
}
