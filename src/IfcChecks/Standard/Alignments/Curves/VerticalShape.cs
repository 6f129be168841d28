using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Curves;

internal sealed class VerticalShape : AxisShapeRule<IfcAlignmentVertical>
{
    public override string Code => "ALS007";

    public override string Requirement =>
        "A vertical layout is represented by an 'Axis' of the type 'Curve3D' that holds gradient curves.";

    protected override string RepresentationType => "Curve3D";

    protected override string[] ItemTypes { get; } = [nameof(IfcGradientCurve)];

    protected override bool HasLooseLabels => true;
}
