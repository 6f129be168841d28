using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Definitions;

internal sealed class OffsetsWithExtent : Proposition<IfcMaterialLayerSetUsage>
{
    public override string Code => "IfcMaterialLayerWithOffsets.IP2";

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement => "The usage of layers with offsets has a ReferenceExtent.";

    public override string Explanation =>
        "A layer is longer or shorter than its element, but the height that this counts from is missing. Report "
        + "it to the maker of the exporter.";

    protected override void Check(IfcMaterialLayerSetUsage instance, RuleContext context)
    {
        if (instance.ReferenceExtent is not null)
        {
            return;
        }

        if (instance.ForLayerSet.MaterialLayers.OfType<IfcMaterialLayerWithOffsets>().FirstOrDefault() is { } layer)
        {
            context.Report(instance, $"{instance} has no ReferenceExtent for the offsets of {layer}.");
        }
    }
}
