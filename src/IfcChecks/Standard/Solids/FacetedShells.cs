using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Solids;

/// <summary>The shells that GEM001 applies to, and that the propositions on edges therefore leave alone.</summary>
internal sealed class FacetedShells
{
    private readonly HashSet<StepEntity> _shells = [];

    private FacetedShells(StepModel model, IfcReleases release)
    {
        foreach (IfcFacetedBrep brep in model.All<IfcFacetedBrep>())
        {
            // In IFC2X3 the B-rep with voids is not a subtype of IfcFacetedBrep.
            if (release == IfcReleases.Ifc2x3 && brep is IfcFacetedBrepWithVoids)
            {
                continue;
            }

            try
            {
                _shells.UnionWith(SolidShells.Of(brep));
            }
            catch (StepAttributeException)
            {
                // GEM001 is unevaluated for this B-rep, and its shells are checked as any others.
            }
        }
    }

    public static bool Contains(StepEntity shell, RuleContext context) =>
        context.Checked.Shared(model => new FacetedShells(model.Core, model.Release))._shells.Contains(shell);
}
