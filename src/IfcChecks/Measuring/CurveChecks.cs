using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Measuring;

/// <summary>What the rules on curves, profiles and sweeps all ask of a curve.</summary>
internal static class CurveChecks
{
    /// <summary>The part of a range by which a parameter may leave it through rounding.</summary>
    private const double MaxPartOutsideRange = 1e-6;

    public static bool IsOutside(double parameter, double min, double max)
    {
        double slack = double.IsFinite(max - min) ? MaxPartOutsideRange * (max - min) : 0;
        return parameter < min - slack || parameter > max + slack;
    }

    /// <summary>Says that a parameter, as the file gives it, is out of range. A conic takes any angle.</summary>
    public static string? FindOutside(double value, Curve curve, ShapeContext reading)
    {
        double parameter = curve.FromAngleUnit(value, reading.Radians);
        if (curve.Period is not null || !IsOutside(parameter, curve.Start, curve.End))
        {
            return null;
        }

        double start = curve.ToAngleUnit(curve.Start, reading.Radians);
        double end = curve.ToAngleUnit(curve.End, reading.Radians);
        return Wording.Of($"{value}, outside the range from {start:G9} to {end:G9}");
    }

    public static bool IsClosed(IfcCurve curve, Measurer measurer) => ReadIfOpen(curve, measurer) is null;

    /// <summary>Says how a curve fails to be closed, or is null for a closed one.</summary>
    public static string? FindOpening(IfcCurve curve, Measurer measurer) =>
        ReadIfOpen(curve, measurer) switch
        {
            null => null,
            { IsBounded: false } => "it has no ends",
            Curve open => $"it ends at {open.EndPoint}, {Measurer.Format(GapOf(open))} from its start",
        };

    public static List<Chord> ChordsOf(Curve curve, ShapeContext reading)
    {
        List<Chord> chords = [];
        Chord.AddCurve(chords, curve, reading);
        return chords;
    }

    public static List<Chord> ChordsThrough(Vector3d[] points, ShapeContext reading)
    {
        List<Chord> chords = [];
        Chord.AddChain(chords, points, reading.Tolerance.Coincidence);
        return chords;
    }

    /// <summary>Says where an open or closed chain of chords crosses, touches or runs back over itself.</summary>
    public static string? FindSelfContact(List<Chord> chords, ShapeContext reading)
    {
        double precision = reading.Tolerance.Coincidence;
        bool isClosed = chords.Count > 2 && (chords[^1].End - chords[0].Start).Length <= precision;

        bool FoldsBack(Chord first, Chord next) =>
            Vector3d.Dot(first.Along, next.Along) < 0
            && (first.DistanceTo(next.End) < precision || next.DistanceTo(first.Start) < precision);

        bool Meet(int earlier, int later)
        {
            if (later == earlier + 1)
            {
                return FoldsBack(chords[earlier], chords[later]);
            }

            bool meetAtSeam = isClosed && earlier == 0 && later == chords.Count - 1;
            return meetAtSeam
                ? FoldsBack(chords[later], chords[earlier])
                : chords[earlier].DistanceTo(chords[later]) < precision;
        }

        Bounds3d[] boxes = [.. chords.Select(chord => chord.Box)];
        return BoxPairs.Find(boxes, precision, Meet, reading.Work) is (int one, int other)
            ? $"the piece {chords[one]} meets the piece {chords[other]}"
            : null;
    }

    /// <summary>Whether some points lie within a distance of one straight line.</summary>
    public static bool AreInLine(IReadOnlyList<Vector3d> points, double precision)
    {
        if (points.Count < 3)
        {
            return true;
        }

        Vector3d first = points[0];
        Vector3d farthest = points.MaxBy(point => (point - first).LengthSquared);
        Vector3d along = (farthest - first).Normalized();
        return points.All(point => Vector3d.Cross(point - first, along).Length < precision);
    }

    private static Curve? ReadIfOpen(IfcCurve curve, Measurer measurer)
    {
        if (IsClosedByReference(curve))
        {
            return null;
        }

        ShapeContext reading = measurer.ReadingFor(curve);
        Curve read = CurveReader.Read(curve, reading);
        return !read.IsBounded || GapOf(read) > reading.Tolerance.Coincidence ? read : null;
    }

    private static double GapOf(Curve curve) => (curve.EndPoint - curve.StartPoint).Length;

    /// <summary>Most outlines are of these kinds, which spares reading them.</summary>
    private static bool IsClosedByReference(IfcCurve curve) =>
        curve is IfcConic || (curve is IfcPolyline { Points: [var first, .., var last] } && first == last);
}
