using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Curves;

internal sealed class SegmentShape : AxisShapeRule<IfcAlignmentSegment>
{
    public override string Code => "ALS004";

    public override string Requirement =>
        "An alignment segment is represented by an 'Axis' of the type 'Segment' that holds curve segments.";

    protected override string RepresentationType => "Segment";

    protected override string[] ItemTypes { get; } = [nameof(IfcCurveSegment)];
}
