using System.Runtime.InteropServices;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Measuring;

/// <summary>A straight edge, or a straight piece that stands for part of a curve.</summary>
internal readonly record struct Chord(Vector3d Start, Vector3d End)
{
    public Vector3d Along => End - Start;

    public Bounds3d Box => new Bounds3d(Start, Start).Including(End);

    /// <summary>Appends the chords between consecutive points, but for those shorter than the precision.</summary>
    public static void AddChain(List<Chord> chords, ReadOnlySpan<Vector3d> points, double precision)
    {
        int start = 0;
        for (int end = 1; end < points.Length; end++)
        {
            if ((points[end] - points[start]).LengthSquared >= precision * precision)
            {
                chords.Add(new Chord(points[start], points[end]));
                start = end;
            }
        }
    }

    /// <summary>Appends chords that follow a curve.</summary>
    public static void AddCurve(List<Chord> chords, Curve curve, ShapeContext reading)
    {
        List<Vector3d> points = curve.Tessellate(reading.Tolerance, reading.Work);
        AddChain(chords, CollectionsMarshal.AsSpan(points), reading.Tolerance.Coincidence);
    }

    public Vector3d NearestTo(Vector3d point)
    {
        Vector3d along = Along;
        double squaredLength = along.LengthSquared;
        return squaredLength > 0 ? At(Vector3d.Dot(point - Start, along) / squaredLength) : Start;
    }

    public double DistanceTo(Vector3d point) => (NearestTo(point) - point).Length;

    public double DistanceTo(Chord other)
    {
        // Start where this chord is nearest to the other's line. Projecting back and forth then allows for the ends.
        Vector3d normal = Vector3d.Cross(Along, other.Along);
        double squaredNormal = normal.LengthSquared;
        double part = 0;
        if (squaredNormal > 0)
        {
            part = Vector3d.Dot(Vector3d.Cross(other.Start - Start, other.Along), normal) / squaredNormal;
        }

        return DistanceTo(other.NearestTo(At(part)));
    }

    public bool HasEndNear(Vector3d point, double reach) =>
        (Start - point).Length < reach || (End - point).Length < reach;

    public override string ToString() => $"from {Start} to {End}";

    private Vector3d At(double part) => Start + (Along * Math.Clamp(part, 0, 1));
}
