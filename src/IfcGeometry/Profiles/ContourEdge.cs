using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Profiles;

/// <summary>A line, arc or other smooth piece between two vertices of a profile. It may have no length.</summary>
/// <param name="PointAt">The point at a part of the way, from zero to one.</param>
/// <param name="Chords">How many even steps follow it within the tolerance.</param>
/// <param name="StartTag">The label of its first vertex, if the file gives one.</param>
/// <param name="EndTag">The label of its last vertex.</param>
internal sealed record ContourEdge(
    Func<double, Vector2d> PointAt,
    int Chords,
    string? StartTag = null,
    string? EndTag = null
)
{
    public Vector2d Start => PointAt(0);

    public Vector2d End => PointAt(1);

    public static ContourEdge Straight(Vector2d start, Vector2d end) =>
        new(part => part < 1 ? start + ((end - start) * part) : end, 1);

    /// <summary>A smooth piece of a curve, in steps as fine as the finest that its own samples take.</summary>
    public static ContourEdge Along(Curve curve, double from, double to, Tolerance tolerance, WorkMeter work)
    {
        List<double> samples = [from];
        curve.AddSamples(from, to, tolerance, samples, work);
        samples.Add(to);
        double finest = samples.Zip(samples.Skip(1), (before, after) => after - before).Min();
        double chords = finest > 0 ? Math.Round((to - from) / finest) : 1;
        return new ContourEdge(PointAt, (int)Math.Min(chords, Tolerance.MaxChords));

        Vector2d PointAt(double part) =>
            part < 1 ? curve.PointAt(from + ((to - from) * part), Side.After).XY : curve.PointAt(to, Side.Before).XY;
    }

    /// <summary>A fillet between two parts of its turn.</summary>
    public static ContourEdge Round(Fillet fillet, double from, double to)
    {
        int chords = Math.Max(1, (int)Math.Ceiling(fillet.Chords * (to - from)));
        return new ContourEdge(part => fillet.PointAt(fillet.Turn * double.Lerp(from, to, part)).XY, chords);
    }

    public ContourEdge Reversed() => new(part => PointAt(1 - part), Chords, EndTag, StartTag);

    public ContourEdge Transformed(Transform3d map) =>
        this with
        {
            PointAt = part => map.Apply(PointAt(part).At(0)).XY,
        };
}
