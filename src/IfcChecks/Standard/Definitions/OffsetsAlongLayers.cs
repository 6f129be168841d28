using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Definitions;

internal sealed class OffsetsAlongLayers : Proposition<IfcMaterialLayerSetUsage>
{
    public override string Code => "IfcMaterialLayerWithOffsets.IP1";

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement => "A layer is not offset in the direction in which the layers are stacked.";

    public override string Explanation =>
        "A layer is shifted into its neighbours, which the standard does not allow. Model a gap as a layer of "
        + "air.";

    protected override void Check(IfcMaterialLayerSetUsage instance, RuleContext context)
    {
        IList<IfcMaterialLayer> layers = instance.ForLayerSet.MaterialLayers;
        foreach (IfcMaterialLayerWithOffsets layer in layers.OfType<IfcMaterialLayerWithOffsets>())
        {
            if (layer.OffsetDirection == instance.LayerSetDirection)
            {
                context.Report(
                    instance,
                    $"{instance} stacks its layers along {layer.OffsetDirection}, along which {layer} is offset."
                );
                return;
            }
        }
    }
}
