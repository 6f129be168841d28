using IfcCodegen.Checks.Standard.Representations;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Curves;

internal sealed class AlignmentShape : Rule<IfcAlignment>
{
    private static readonly string[] CurvesOfAnyDimension =
    [
        nameof(IfcIndexedPolyCurve),
        nameof(IfcPolyline),
        nameof(IfcOffsetCurveByDistances),
    ];

    private static readonly string[] FlatCurves = [nameof(IfcCompositeCurve), .. CurvesOfAnyDimension];

    private static readonly string[] SpatialCurves =
    [
        nameof(IfcGradientCurve),
        nameof(IfcSegmentedReferenceCurve),
        .. CurvesOfAnyDimension,
    ];

    private static readonly string[] AllCurves = [nameof(IfcCompositeCurve), .. SpatialCurves];

    public override string Code => "ALS005";

    public override IfcReleases Releases => IfcReleases.Ifc4x3;

    public override string Requirement =>
        "An alignment is represented by a 'FootPrint' of the type 'Curve2D' or by an 'Axis', with curves that fit "
        + "the type.";

    public override string Explanation =>
        "The alignment's curve is not stored in the agreed form, so programs may not find or draw it. Have the "
        + "exporter correct it.";

    protected override void Check(IfcAlignment instance, RuleContext context)
    {
        foreach (IfcRepresentation representation in instance.Representations())
        {
            string? identifier = representation.Identifier();
            string? type = representation.TypeLabel();
            if (identifier is not ("FootPrint" or "Axis"))
            {
                string found = ProductShapes.Describe("identifier", identifier);
                context.Report(
                    instance,
                    $"{representation} of {instance} has {found}, but needs 'FootPrint' or 'Axis'."
                );
            }
            else if (identifier == "FootPrint" && type != "Curve2D")
            {
                string found = ProductShapes.Describe("type", type);
                context.Report(
                    instance,
                    $"The footprint {representation} of {instance} has {found}, but needs 'Curve2D'."
                );
            }

            string[] allowed = (identifier, type) switch
            {
                ("Axis", "Curve2D") => FlatCurves,
                ("Axis", "Curve3D") => SpatialCurves,
                _ => AllCurves,
            };
            AlignmentItems.Check(instance, representation, allowed, context);
        }
    }
}
