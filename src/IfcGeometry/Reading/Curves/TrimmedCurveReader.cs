using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

internal static class TrimmedCurveReader
{
    public static Curve Read(IfcTrimmedCurve curve, ShapeContext context)
    {
        Curve basis = CurveReader.Read(curve.BasisCurve, context);

        // Where the file has no preference, points are safer: they do not depend on the unit of angle.
        bool byParameter = curve.MasterRepresentation == IfcTrimmingPreference.PARAMETER;
        return basis.Trim(ParameterOf(curve.Trim1, basis, byParameter, context), ParameterOf(curve.Trim2, basis, byParameter, context), curve.SenseAgreement.Value);
    }

    private static double ParameterOf(IList<IfcTrimmingSelect> trim, Curve basis, bool byParameter, ShapeContext context)
    {
        (IfcCartesianPoint? point, double? value) = (null, null);
        foreach (IfcTrimmingSelect given in trim)
        {
            point = given as IfcCartesianPoint ?? point;
            value = given is IfcParameterValue parameter ? parameter.Value : value;
        }

        return value is { } number && (byParameter || point is null)
            ? basis.FromAngleUnit(number, context.Radians)
            : basis.ParameterOf(PointReader.Read(point ?? throw new GeometryException("One of its ends has neither a point nor a parameter.")));
    }
}
