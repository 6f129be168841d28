using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Alignments.Curves;

/// <summary>Where a segment ends and the next starts, in the plane of their curve and the project's unit.</summary>
/// <param name="Gap">The distance between the two points.</param>
/// <param name="Before">The tangent at the end of the first segment.</param>
/// <param name="After">The tangent at the start of the second.</param>
/// <param name="LengthBefore">The length of the first segment.</param>
internal readonly record struct Joint(double Gap, Vector3d Before, Vector3d After, double LengthBefore)
{
    public static Joint Between(IfcSegment first, IfcSegment second, ShapeContext shapes)
    {
        Curve before = CompositeCurveReader.Read(first, shapes);
        Curve after = CompositeCurveReader.Read(second, shapes);
        return new Joint(
            Flat(after.StartPoint - before.EndPoint).Length,
            Flat(before.TangentAt(before.End, Side.Before)),
            Flat(after.TangentAt(after.Start, Side.After)),
            before.Length
        );
    }

    private static Vector3d Flat(Vector3d vector) => vector with { Z = 0 };
}
