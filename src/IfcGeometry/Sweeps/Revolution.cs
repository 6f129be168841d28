using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Profiles;

namespace IfcCodegen.Geometry.Sweeps;

/// <summary>A turn about an axis, by the right-hand rule.</summary>
/// <param name="Origin">A point of the axis.</param>
/// <param name="Direction">The axis, of length one.</param>
/// <param name="Angle">In radians. More than a full turn counts as one.</param>
internal readonly record struct Revolution(Vector3d Origin, Vector3d Direction, double Angle)
{
    /// <summary>Files round a full turn, to 6.2832 or through the factor of their degree.</summary>
    private const double FullTurnSlack = 1e-4;

    public bool IsFull => Math.Abs(Angle) >= Math.Tau - FullTurnSlack;

    /// <summary>Whether an area has points on both sides of the axis, so that it sweeps through itself.</summary>
    public bool Crosses(Region region, Tolerance tolerance)
    {
        Vector2d origin = Origin.XY;
        Vector2d along = Direction.XY;
        return region.Outline.Any(point => Vector2d.Cross(along, point - origin) > tolerance.Coincidence)
            && region.Outline.Any(point => Vector2d.Cross(along, point - origin) < -tolerance.Coincidence);
    }

    /// <summary>Sweeps a profile that turns into another of the same layout, or stays itself.</summary>
    public TriangleMesh Sweep(Profile start, Profile end, Tolerance tolerance, WorkMeter work)
    {
        Revolution turn = IsFull ? this with { Angle = Math.CopySign(Math.Tau, Angle) } : this;
        double radius = start
            .Points.Concat(end.Points)
            .Max(point => Vector3d.Cross(turn.Direction, point.At(0) - turn.Origin).Length);
        int chords = IsFull ? Outlines.ChordsForCircle(radius, tolerance) : tolerance.ChordsForArc(radius, Angle);
        int steps = Math.Max(chords, Morph.Steps(start, end, tolerance));
        bool closed = IsFull && ReferenceEquals(start, end);
        IEnumerable<Section> sections = Enumerable.Range(0, closed ? steps : steps + 1).Select(SectionAt);
        return Loft.Through(sections, steps, closed, tolerance, work);

        Section SectionAt(int step)
        {
            double part = (double)step / steps;
            return new Section(Morph.Between(start, end, part), turn.FrameAt(part));
        }
    }

    private Transform3d FrameAt(double part)
    {
        Vector3d axis = Direction;
        (double Sin, double Cos) angle = double.SinCosPi(Angle / Math.PI * part);
        return new(
            Vector3d.UnitX.Turned(axis, angle),
            Vector3d.UnitY.Turned(axis, angle),
            Vector3d.UnitZ.Turned(axis, angle),
            Origin - Origin.Turned(axis, angle)
        );
    }
}
