using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Slips;

/// <summary>IFC4's IfcGetBasisSurface reads the first segment in each turn of its loop.</summary>
internal sealed class SegmentsOnOneSurface : Proposition<IfcCompositeCurveOnSurface>
{
    public override string Code => "IfcCompositeCurveOnSurface.EverySegment";

    public override IfcReleases Releases => IfcReleases.Ifc4;

    public override string Requirement => "All segments of a composite curve on a surface lie on one surface.";

    public override string Explanation =>
        "The outline of a surface has a piece that is not drawn on it, so the surface cannot be cut out. Report "
        + "it to the maker of the exporter.";

    protected override void Check(IfcCompositeCurveOnSurface instance, RuleContext context)
    {
        IList<IfcSegment> segments = instance.Segments;
        HashSet<IfcSurface> common = segments.Count > 0 ? SurfacesOf(segments[0]) : [];

        // The published rule reports a first segment that is on no surface.
        for (int i = 1; i < segments.Count && common.Count > 0; i++)
        {
            common.IntersectWith(SurfacesOf(segments[i]));
            if (common.Count == 0)
            {
                context.Report(
                    instance,
                    $"Segment {i + 1} of {instance}, {segments[i]}, is not on the surface of those before it."
                );
            }
        }
    }

    /// <summary>A nested curve is checked itself, so its first segment stands for it here.</summary>
    private static HashSet<IfcSurface> SurfacesOf(IfcSegment segment)
    {
        IfcCurve? curve = (segment as IfcCompositeCurveSegment)?.ParentCurve;
        for (int depth = 0; depth < ShapeContext.MaxNesting && curve is IfcCompositeCurveOnSurface nested; depth++)
        {
            curve = (nested.Segments.FirstOrDefault() as IfcCompositeCurveSegment)?.ParentCurve;
        }

        return curve switch
        {
            IfcPcurve drawn => [drawn.BasisSurface],
            IfcSurfaceCurve onSurface => [.. onSurface.AssociatedGeometry.Select(drawn => drawn.BasisSurface)],
            _ => [],
        };
    }
}
