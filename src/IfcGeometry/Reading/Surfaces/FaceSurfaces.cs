using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Surfaces;

namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// Gives each curved face of a shell a surface on which its boundary lies. Exporters misplace swept surfaces.
/// </summary>
internal sealed class FaceSurfaces(ShapeContext context)
{
    private const int MaxProbes = 24;
    private const int MaxEdgesTried = 16;

    /// <summary>The work of searching a surface for its nearest point.</summary>
    private const int StepsPerProbe = 200;

    /// <summary>How far off its surface a boundary may lie without question, in coincidences.</summary>
    private const double MaxUnquestionedMiss = 100;

    /// <summary>The part of a face's size by which it must miss its surface to be reported.</summary>
    private const double MinReportedMissShare = 0.05;

    /// <summary>Another reading of a surface replaces the best so far only below this share of its miss.</summary>
    private const double MaxRivalShare = 0.5;

    private readonly Dictionary<IfcSurface, Surface> _stated = [];

    /// <param name="face">The face.</param>
    /// <param name="boundary">The points of its loops.</param>
    /// <param name="edges">The curves of its edges, which are read only if the stated surface does not fit.</param>
    public Surface Of(IfcFaceSurface face, IReadOnlyList<Vector3d> boundary, IEnumerable<Curve> edges)
    {
        if (!_stated.TryGetValue(face.FaceSurface, out Surface? best))
        {
            best = SurfaceReader.Read(face.FaceSurface, context);
            _stated[face.FaceSurface] = best;
        }

        int stride = (boundary.Count / MaxProbes) + 1;
        Vector3d[] probes = [.. boundary.Where((_, i) => i % stride == 0)];
        double least = Miss(best);
        double allowed = MaxUnquestionedMiss * context.Tolerance.Coincidence;
        if (least > allowed && context.MayGuess && face.FaceSurface is IfcSweptSurface swept)
        {
            double statedMiss = least;
            foreach (Surface other in SweptSurfaceReader.OtherReadings(swept, edges.Take(MaxEdgesTried), context))
            {
                double miss = Miss(other);
                if (miss < least * MaxRivalShare)
                {
                    best = other;
                    least = miss;
                }
            }

            if (least < statedMiss)
            {
                context.NoteGuess(
                    face,
                    $"{Missing(statedMiss)} The surface is moved, or swept from an edge, to fit it."
                );
            }
        }

        double size = boundary.Aggregate(Bounds3d.Empty, (bounds, point) => bounds.Including(point)).Size.Length;
        if (least > Math.Max(allowed, size * MinReportedMissShare))
        {
            context.Report(face, Missing(least));
        }

        return best;

        double Miss(Surface surface)
        {
            context.Work.Charge(probes.Length * StepsPerProbe);
            return probes.Max(surface.DistanceTo);
        }
    }

    /// <summary>
    /// A flat face is meshed on the plane of its loops. That is worth a note where it is not the stated one.
    /// </summary>
    public void NoteIfOffPlane(IfcFaceSurface face, Surface plane, IEnumerable<Vector3d> boundary)
    {
        double miss = boundary.Max(plane.DistanceTo);
        if (miss > MaxUnquestionedMiss * context.Tolerance.Coincidence)
        {
            context.NoteRepair(face, $"{Missing(miss)} The plane of its loops is used.");
        }
    }

    private string Missing(double distance) =>
        Wording.Of($"Its boundary lies up to {distance * context.Metres:G3} m from its surface.");
}
