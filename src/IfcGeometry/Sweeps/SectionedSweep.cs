using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Profiles;

namespace IfcCodegen.Geometry.Sweeps;

/// <summary>
/// Sweeps along a curve through given sections of one layout. Between two of them, the profile and its place relative
/// to the curve change evenly with the distance.
/// </summary>
internal static class SectionedSweep
{
    /// <summary>
    /// Through sections that are placed relative to the curve's own frame, with X to the left, Y up and Z ahead.
    /// </summary>
    public static TriangleMesh Upright(
        Curve curve,
        double[] parameters,
        Section[] sections,
        Tolerance tolerance,
        WorkMeter work
    )
    {
        var frames = new GuidedFrames(curve, (t, side) => curve.FrameAt(t, side).AxisY, tolerance, work);
        double reach = sections.Max(section =>
            section.Profile.Points.Max(point => section.Frame.Apply(point.At(0)).Length)
        );
        List<double> samples = frames.Refine(Samples(curve, parameters, sections, tolerance, work), reach);
        var directrix = Directrix.Of(curve, samples, tolerance, work, staysOpen: true);
        double[] distances = Array.ConvertAll(parameters, curve.StationAt);
        return Through(directrix, frames.Along(directrix), distances, sections, tolerance, work);
    }

    /// <summary>Through sections that are placed in the same space as the curve.</summary>
    public static TriangleMesh Free(
        Curve curve,
        double[] parameters,
        Section[] sections,
        Tolerance tolerance,
        WorkMeter work
    )
    {
        double[] distances = Array.ConvertAll(parameters, curve.StationAt);

        // The steps depend on how the sections turn relative to the curve's frames, which are known only at waypoints.
        // So a first pass estimates that.
        Directrix rough = DirectrixFor(sections);
        Section[] estimate = RelativeTo(rough, UntwistedFrames.Along(rough), distances, sections);

        Directrix directrix = DirectrixFor(estimate);
        Transform3d[] frames = UntwistedFrames.Along(directrix);
        Section[] relative = RelativeTo(directrix, frames, distances, sections);
        return Through(directrix, frames, distances, relative, tolerance, work);

        Directrix DirectrixFor(Section[] turning) =>
            Directrix.Of(curve, Samples(curve, parameters, turning, tolerance, work), tolerance, work, staysOpen: true);
    }

    /// <summary>Each section in the frame of the waypoint that is nearest to its distance.</summary>
    private static Section[] RelativeTo(
        Directrix directrix,
        Transform3d[] frames,
        double[] distances,
        Section[] sections
    )
    {
        // Both lists of distances rise, so one pass over each finds all.
        IReadOnlyList<Waypoint> waypoints = directrix.Waypoints;
        var relative = new Section[sections.Length];
        int nearest = 0;
        int next = 1;
        for (int i = 0; i < sections.Length; i++)
        {
            while (next < waypoints.Count)
            {
                double off = Math.Abs(waypoints[next].Distance - distances[i]);
                if (off < Math.Abs(waypoints[nearest].Distance - distances[i]))
                {
                    nearest = next;
                }
                else if (waypoints[next].Distance > distances[i])
                {
                    break;
                }

                next++;
            }

            Transform3d toFrame = frames[nearest].InverseOrRefuse("Its curve has no direction at one of its sections.");
            relative[i] = sections[i].PlacedBy(toFrame);
        }

        return relative;
    }

    private static List<double> Samples(
        Curve curve,
        double[] parameters,
        Section[] sections,
        Tolerance tolerance,
        WorkMeter work
    )
    {
        List<double> samples = [.. parameters];
        for (int i = 1; i < parameters.Length; i++)
        {
            if (parameters[i] < parameters[i - 1])
            {
                throw new GeometryException("Its sections are not in order along the directrix.");
            }

            if (parameters[i] > parameters[i - 1])
            {
                curve.AddSamples(parameters[i - 1], parameters[i], tolerance, samples, work);
                work.Charge(sections[i].Profile.Points.Count());
                int steps = Morph.Steps(Turned(sections[i - 1]), Turned(sections[i]), tolerance);
                double from = curve.StationAt(parameters[i - 1]);
                double to = curve.StationAt(parameters[i]);
                for (int step = 1; step < steps; step++)
                {
                    samples.Add(curve.ParameterAtStation(from + ((to - from) * step / steps)));
                }
            }
        }

        samples.Sort();
        return samples;
    }

    /// <summary>The profile as it looks along the curve, turned by its frame but not shifted.</summary>
    private static Profile Turned(Section section)
    {
        Vector2d Turn(Vector2d point) => section.Frame.ApplyToDirection(point.At(0)).XY;

        return section.Profile.WithPaths(section.Profile.Paths.Select(path => Array.ConvertAll(path, Turn)));
    }

    private static TriangleMesh Through(
        Directrix directrix,
        Transform3d[] frames,
        double[] distances,
        Section[] sections,
        Tolerance tolerance,
        WorkMeter work
    )
    {
        IEnumerable<Section> placed = AtWaypoints(directrix, frames, distances, sections, tolerance);
        return Loft.Through(placed, frames.Length, closed: false, tolerance, work);
    }

    /// <summary>For each waypoint the sections that are given there, or else one between its neighbours.</summary>
    private static IEnumerable<Section> AtWaypoints(
        Directrix directrix,
        Transform3d[] frames,
        double[] distances,
        Section[] sections,
        Tolerance tolerance
    )
    {
        // Waypoints that coincide are merged, so a section's own may lie a little before it.
        double slack = 2 * tolerance.Coincidence;
        int next = 0;
        for (int i = 0; i < frames.Length; i++)
        {
            double distance = directrix.Waypoints[i].Distance;
            bool isLast = i == frames.Length - 1;
            int firstHere = next;

            // Several sections at one distance make a step.
            while (next < sections.Length && (isLast || distances[next] <= distance + slack))
            {
                yield return sections[next].PlacedBy(frames[i]);
                next++;
            }

            bool isBetweenSections = next == firstHere && next > 0 && next < sections.Length;
            if (isBetweenSections)
            {
                double part = (distance - distances[next - 1]) / (distances[next] - distances[next - 1]);
                yield return Between(sections[next - 1], sections[next], part).PlacedBy(frames[i]);
            }
        }
    }

    private static Section Between(Section from, Section to, double part)
    {
        // An axis keeps its length as it turns, or the section would shrink on the way.
        Vector3d Axis(Vector3d start, Vector3d end) =>
            Vector3d.Lerp(start, end, part).Normalized() * double.Lerp(start.Length, end.Length, part);

        var frame = new Transform3d(
            Axis(from.Frame.AxisX, to.Frame.AxisX),
            Axis(from.Frame.AxisY, to.Frame.AxisY),
            Axis(from.Frame.AxisZ, to.Frame.AxisZ),
            Vector3d.Lerp(from.Frame.Origin, to.Frame.Origin, part)
        );
        return new Section(Morph.Between(from.Profile, to.Profile, part), frame);
    }
}
