using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Measuring;

/// <summary>Questions about the direction of a curve along its length.</summary>
internal static class Tangents
{
    /// <summary>
    /// Two unit directions are parallel if the sine of their angle is smaller. A precision is a length, and says
    /// nothing of directions.
    /// </summary>
    public const double MaxSineOfParallel = 1e-6;

    /// <summary>Enough halvings to find a tangent far more exactly than <see cref="MaxSineOfParallel"/>.</summary>
    private const int Halvings = 40;

    /// <summary>For directions of length one. One of length zero is parallel to none.</summary>
    public static bool AreParallel(Vector3d first, Vector3d second) =>
        Vector3d.Dot(first, second) != 0 && Vector3d.Cross(first, second).Length < MaxSineOfParallel;

    /// <summary>A point at which the curve runs along a unit direction, or against it.</summary>
    public static Vector3d? FindParallel(Curve curve, Vector3d direction, ShapeContext reading)
    {
        List<double> samples = curve is Line ? [0, 1] : curve.Sample(reading.Tolerance, reading.Work);
        for (int i = 1; i < samples.Count; i++)
        {
            reading.Work.Charge(curve.StepsToEvaluate(samples[i]));
            if (FindParallelBetween(curve, samples[i - 1], samples[i], direction) is { } parameter)
            {
                return curve.PointAt(parameter);
            }
        }

        return null;
    }

    /// <summary>
    /// A corner of a curve. A turn counts if it moves the far end of the shorter piece beside it by more than rounding
    /// can, which is one precision at each of that piece's ends.
    /// </summary>
    public static (Vector3d Point, double Angle)? FindCorner(Curve curve, ShapeContext reading)
    {
        List<double> joints = curve.SmoothPieces(curve.Start, curve.End);
        for (int i = 1; i + 1 < joints.Count; i++)
        {
            double joint = joints[i];
            reading.Work.Charge(curve.StepsToEvaluate(joint));
            double angle = Vector3d.Angle(curve.TangentAt(joint, Side.Before), curve.TangentAt(joint, Side.After));
            double distance = curve.DistanceAt(joint);
            double before = distance - curve.DistanceAt(joints[i - 1]);
            double after = curve.DistanceAt(joints[i + 1]) - distance;
            if (angle * Math.Min(before, after) > 2 * reading.Tolerance.Coincidence)
            {
                return (curve.PointAt(joint), angle);
            }
        }

        return null;
    }

    public static string InDegrees(double radians) => $"{Measurer.Format(double.RadiansToDegrees(radians))}°";

    private static double? FindParallelBetween(Curve curve, double from, double to, Vector3d direction)
    {
        Vector3d first = curve.TangentAt(from, Side.After);
        Vector3d last = curve.TangentAt(to, Side.Before);
        if (AreParallel(first, direction))
        {
            return from;
        }

        if (AreParallel(last, direction))
        {
            return to;
        }

        // Where the tangent swings through the direction, their cross product flips. Bisection finds the place.
        Vector3d across = Vector3d.Cross(first, direction);
        bool IsPast(Vector3d tangent) => Vector3d.Dot(Vector3d.Cross(tangent, direction), across) < 0;
        if (!IsPast(last))
        {
            return null;
        }

        for (int i = 0; i < Halvings; i++)
        {
            double middle = (from + to) / 2;
            if (IsPast(curve.TangentAt(middle)))
            {
                to = middle;
            }
            else
            {
                from = middle;
            }
        }

        return AreParallel(curve.TangentAt(to), direction) ? to : null;
    }
}
