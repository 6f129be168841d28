using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Curves;

internal sealed class HorizontalShape : AxisShapeRule<IfcAlignmentHorizontal>
{
    public override string Code => "ALS006";

    public override string Requirement =>
        "A horizontal layout is represented by an 'Axis' of the type 'Curve2D' that holds composite curves or "
        + "polylines.";

    protected override string RepresentationType => "Curve2D";

    protected override string[] ItemTypes { get; } =
    [nameof(IfcCompositeCurve), nameof(IfcIndexedPolyCurve), nameof(IfcPolyline)];
}
