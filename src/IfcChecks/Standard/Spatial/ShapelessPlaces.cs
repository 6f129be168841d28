using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Spatial;

internal sealed class ShapelessPlaces : Rule<IfcSpatialStructureElement>
{
    public override string Code => "SPS008";

    public override FindingKind Kind => FindingKind.Practice;

    public override string Requirement =>
        "A storey has no shape of its own, nor from IFC4 on has a site, bridge, road, railway or marine facility.";

    public override string Explanation =>
        "The place only organises what lies in it, and many programs do not show a shape of its own. Give the "
        + "shape to an element, such as a geographic element for terrain.";

    protected override void Check(IfcSpatialStructureElement instance, RuleContext context)
    {
        bool isShapeless = instance switch
        {
            IfcSite => context.Release != IfcReleases.Ifc2x3,
            IfcBuildingStorey or IfcBridge or IfcMarineFacility or IfcRailway or IfcRoad => true,
            _ => false,
        };
        if (isShapeless && instance.Representation is { } shape)
        {
            context.Report(instance, $"{instance} has the representation {shape}.");
        }
    }
}
