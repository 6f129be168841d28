using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Profiles;

namespace IfcCodegen.Geometry.Sweeps;

/// <summary>
/// Sweeps along a curve through given sections of one layout. Between two of them, the profile and its place relative to the
/// curve change evenly with the distance.
/// </summary>
internal static class SectionedSweep
{
    /// <summary>Through sections that are placed relative to the curve's own frame, with X to the left, Y up and Z ahead.</summary>
    public static TriangleMesh Upright(
        Curve curve,
        double[] parameters,
        Section[] sections,
        Tolerance tolerance,
        CancellationToken cancellation
    )
    {
        var frames = new GuidedFrames(curve, (t, side) => curve.FrameAt(t, side).AxisY, tolerance, cancellation);
        double reach = sections.Max(section =>
            section.Profile.Points.Max(point => section.Frame.Apply(point.At(0)).Length)
        );
        var directrix = Directrix.Of(
            curve,
            frames.Refine(Samples(curve, parameters, sections, tolerance), reach),
            tolerance,
            staysOpen: true
        );
        return Through(
            directrix,
            frames.Along(directrix),
            Array.ConvertAll(parameters, curve.StationAt),
            sections,
            tolerance,
            cancellation
        );
    }

    /// <summary>Through sections that are placed in the same space as the curve.</summary>
    public static TriangleMesh Free(
        Curve curve,
        double[] parameters,
        Section[] sections,
        Tolerance tolerance,
        CancellationToken cancellation
    )
    {
        double[] distances = Array.ConvertAll(parameters, curve.StationAt);
        (Directrix, Transform3d[], Section[]) Relate(Section[] stepped)
        {
            var directrix = Directrix.Of(
                curve,
                Samples(curve, parameters, stepped, tolerance),
                tolerance,
                staysOpen: true
            );
            Transform3d[] frames = UntwistedFrames.Along(directrix);
            int Nearest(double distance) =>
                Enumerable.Range(0, frames.Length).MinBy(i => Math.Abs(directrix.Waypoints[i].Distance - distance));
            return (
                directrix,
                frames,
                [
                    .. sections.Select(
                        (section, i) => section with { Frame = frames[Nearest(distances[i])].Inverse() * section.Frame }
                    ),
                ]
            );
        }

        // The steps depend on how the sections turn relative to the curve's frames, which are known only at waypoints.
        (_, _, Section[] estimate) = Relate(sections);
        (Directrix directrix, Transform3d[] frames, Section[] relative) = Relate(estimate);
        return Through(directrix, frames, distances, relative, tolerance, cancellation);
    }

    private static List<double> Samples(Curve curve, double[] parameters, Section[] sections, Tolerance tolerance)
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
                curve.AddSamples(parameters[i - 1], parameters[i], tolerance, samples);
                int steps = Morph.Steps(Turned(sections[i - 1]), Turned(sections[i]), tolerance);
                (double from, double to) = (curve.StationAt(parameters[i - 1]), curve.StationAt(parameters[i]));
                samples.AddRange(
                    Enumerable
                        .Range(1, steps - 1)
                        .Select(step => curve.ParameterAtStation(from + ((to - from) * step / steps)))
                );
            }
        }

        samples.Sort();
        return samples;

        static Profile Turned(Section section) =>
            section.Profile.WithPaths(
                section.Profile.Paths.Select(path =>
                    Array.ConvertAll(path, point => section.Frame.ApplyToDirection(point.At(0)).XY)
                )
            );
    }

    private static TriangleMesh Through(
        Directrix directrix,
        Transform3d[] frames,
        double[] distances,
        Section[] sections,
        Tolerance tolerance,
        CancellationToken cancellation
    )
    {
        return Loft.Through(Placed(), frames.Length, closed: false, tolerance, cancellation);

        IEnumerable<Section> Placed()
        {
            int next = 0;
            for (int i = 0; i < frames.Length; i++)
            {
                double distance = directrix.Waypoints[i].Distance;
                bool Reached() =>
                    next < sections.Length
                    && (i == frames.Length - 1 || distances[next] <= distance + (2 * tolerance.Coincidence));
                if (!Reached() && next > 0 && next < sections.Length)
                {
                    Section between = Between(
                        sections[next - 1],
                        sections[next],
                        (distance - distances[next - 1]) / (distances[next] - distances[next - 1])
                    );
                    yield return between with
                    {
                        Frame = frames[i] * between.Frame,
                    };
                }

                // Several sections at one distance make a step.
                for (; Reached(); next++)
                {
                    yield return sections[next] with
                    {
                        Frame = frames[i] * sections[next].Frame,
                    };
                }
            }
        }
    }

    private static Section Between(Section from, Section to, double part)
    {
        // An axis keeps its length as it turns, or the section would shrink on the way.
        Vector3d Axis(Vector3d start, Vector3d end) =>
            Vector3d.Lerp(start, end, part).Normalized() * double.Lerp(start.Length, end.Length, part);

        (Transform3d first, Transform3d second) = (from.Frame, to.Frame);
        return new(
            Morph.Between(from.Profile, to.Profile, part),
            new(
                Axis(first.AxisX, second.AxisX),
                Axis(first.AxisY, second.AxisY),
                Axis(first.AxisZ, second.AxisZ),
                Vector3d.Lerp(first.Origin, second.Origin, part)
            )
        );
    }
}
