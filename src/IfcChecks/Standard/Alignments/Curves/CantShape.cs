using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Curves;

internal sealed class CantShape : AxisShapeRule<IfcAlignmentCant>
{
    public override string Code => "ALS008";

    public override string Requirement =>
        "A cant layout is represented by an 'Axis' of the type 'Curve3D' that holds segmented reference curves.";

    protected override string RepresentationType => "Curve3D";

    protected override string[] ItemTypes { get; } = [nameof(IfcSegmentedReferenceCurve)];

    protected override bool HasLooseLabels => true;
}
