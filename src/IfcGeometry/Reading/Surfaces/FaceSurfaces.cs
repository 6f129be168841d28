using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Surfaces;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Gives each curved face of a shell a surface on which its boundary lies. Exporters misplace swept surfaces.</summary>
internal sealed class FaceSurfaces(ShapeContext context)
{
    private const int MostProbes = 24;
    private const int MostEdgesTried = 16;

    /// <summary>How far off its surface a boundary may lie without question, in coincidences.</summary>
    private const double Slack = 100;

    /// <summary>The part of a face's size by which it must miss its surface to be reported.</summary>
    private const double GrossMiss = 0.05;

    private readonly Dictionary<IfcSurface, Surface> _stated = [];

    /// <param name="face">The face.</param>
    /// <param name="boundary">The points of its loops.</param>
    /// <param name="edges">The curves of its edges, which are read only if the stated surface does not fit.</param>
    public Surface Of(IfcFaceSurface face, IReadOnlyList<Vector3d> boundary, IEnumerable<Curve> edges)
    {
        if (!_stated.TryGetValue(face.FaceSurface, out Surface? best))
        {
            _stated[face.FaceSurface] = best = SurfaceReader.Read(face.FaceSurface, context);
        }

        Vector3d[] probes = [.. boundary.Where((_, i) => i % ((boundary.Count / MostProbes) + 1) == 0)];
        (double least, double allowed) = (Miss(best), Slack * context.Tolerance.Coincidence);
        if (least > allowed && face.FaceSurface is IfcSweptSurface swept)
        {
            foreach (Surface other in SweptSurfaceReader.OtherReadings(swept, edges.Take(MostEdgesTried), context))
            {
                if (Miss(other) is var miss && miss < least / 2)
                {
                    (best, least) = (other, miss);
                }
            }
        }

        double size = boundary.Aggregate(Bounds3d.Empty, (bounds, point) => bounds.Including(point)).Size.Length;
        if (least > Math.Max(allowed, size * GrossMiss))
        {
            context.Report(
                face,
                FormattableString.Invariant($"Its boundary lies up to {least * context.Metres:G3} m from its surface.")
            );
        }

        return best;

        double Miss(Surface surface) =>
            probes.Max(probe => (surface.PointAt(surface.ParametersOf(probe)) - probe).Length);
    }
}
