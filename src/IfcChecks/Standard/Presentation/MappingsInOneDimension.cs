using IfcCodegen.Checks.Rules;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Presentation;

internal sealed class MappingsInOneDimension : Proposition<IfcMappedItem>
{
    public override string Code => "IfcMappedItem.IP2";

    public override string Requirement =>
        "The source and the target of a mapped item are both in a plane or both in space.";

    public override string Explanation =>
        "A copy of a shape is placed in two dimensions while the shape has three, or the reverse, so programs may "
        + "misplace it. Report it to the maker of the exporter.";

    protected override void Check(IfcMappedItem instance, RuleContext context)
    {
        IfcRepresentationMap source = instance.MappingSource;
        bool isTargetFlat = instance.MappingTarget is IfcCartesianTransformationOperator2D;

        // Exporters map a plan's curves from a 3D origin with a 3D operator, so the origin stands for the source.
        if (isTargetFlat != (source.MappingOrigin is IfcAxis2Placement2D))
        {
            context.Report(
                instance,
                $"{instance} maps {source.MappingOrigin} to {instance.MappingTarget}, of another dimension."
            );
        }
        else if (isTargetFlat && source.MappedRepresentation.Items.FirstOrDefault(IsSpatial) is { } item)
        {
            context.Report(
                instance,
                $"{instance} has the target {instance.MappingTarget}, but its source has the 3D item {item}."
            );
        }
    }

    private static bool IsSpatial(IfcRepresentationItem item) =>
        item switch
        {
            IfcSolidModel or IfcCsgPrimitive3D or IfcBooleanResult or IfcSectionedSpine or IfcBoundingBox => true,
            IfcSurface or IfcTessellatedItem or IfcFaceBasedSurfaceModel or IfcShellBasedSurfaceModel => true,
            IfcCartesianPoint point => point.Coordinates.Count == 3,
            IfcPolyline { Points: [var first, ..] } => first.Coordinates.Count == 3,
            IfcIndexedPolyCurve indexed => indexed.Points is IfcCartesianPointList3D,
            IfcMappedItem mapped => mapped.MappingTarget is IfcCartesianTransformationOperator3D,
            _ => false,
        };
}
