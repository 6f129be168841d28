using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Objects;

internal sealed class PartPlacement : Rule<IfcElement>
{
    public override string Code => "OJP001";

    public override IfcReleases Releases => IfcReleases.Ifc2x3 | IfcReleases.Ifc4;

    public override string Requirement =>
        "A part of an element has a local placement that is relative to that element's placement.";

    public override string Explanation =>
        "The part is not positioned from its assembly, so it stays behind when the assembly is moved. Have the "
        + "exporter place parts relative to their whole.";

    protected override void Check(IfcElement instance, RuleContext context)
    {
        List<StepEntity> wholes = [.. instance.Decomposes.Select(Decompositions.WholeOf).Distinct()];
        if (wholes.Find(whole => whole is IfcElement) is not { } element)
        {
            return;
        }

        if (instance.ObjectPlacement is not IfcLocalPlacement placement)
        {
            context.Report(instance, $"{instance} is a part of {element}, but has no local placement.");
            return;
        }

        foreach (StepEntity whole in wholes)
        {
            IfcObjectPlacement? expected = (whole as IfcProduct)?.ObjectPlacement;
            if (placement.PlacementRelTo != expected)
            {
                string origin = placement.PlacementRelTo?.ToString() ?? "the world";
                string ofWhole = expected?.ToString() ?? "no placement";
                context.Report(
                    instance,
                    $"{instance} is placed relative to {origin}, but its whole {whole} has {ofWhole}."
                );
            }
        }
    }
}
