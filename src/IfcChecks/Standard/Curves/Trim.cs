using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Curves;

/// <summary>One end of a trimmed curve as the file gives it: by a point, a parameter or both.</summary>
internal readonly record struct Trim(IfcCartesianPoint? Point, double? Parameter)
{
    public static Trim Of(IList<IfcTrimmingSelect> given)
    {
        Trim trim = default;
        foreach (IfcTrimmingSelect value in given)
        {
            if (value is IfcCartesianPoint point)
            {
                trim = trim with { Point = point };
            }
            else if (value is IfcParameterValue parameter)
            {
                trim = trim with { Parameter = parameter.Value };
            }
        }

        return trim;
    }

    public static Trim[] Both(IfcTrimmedCurve curve) => [Of(curve.Trim1), Of(curve.Trim2)];

    /// <summary>Whether both parameters are given, and their order contradicts SenseAgreement.</summary>
    public static bool RunAgainstSense(IfcTrimmedCurve curve) =>
        Both(curve) is [{ Parameter: double first }, { Parameter: double second }]
        && first != second
        && curve.SenseAgreement.Value != (first < second);

    public static double DistanceFrom(Curve basis, IfcCartesianPoint point, WorkMeter work)
    {
        Vector3d position = PointReader.Read(point);
        return (basis.PointAt(basis.ParameterOf(position, work)) - position).Length;
    }
}
