using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Checks.Standard.Representations;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Layouts;

/// <summary>What alignments, layouts and segments are made of.</summary>
internal static class AlignmentParts
{
    /// <summary>The longest segment that counts as having no length, in the project's unit.</summary>
    public const double MaxZeroLength = 1e-12;

    public static IEnumerable<IfcObjectDefinition> Nested(this IfcObjectDefinition whole) =>
        whole.IsNestedBy.SelectMany(relation =>
            relation.ExistingMembers(nameof(relation.RelatedObjects), owner => owner.RelatedObjects)
        );

    public static IEnumerable<IfcObjectDefinition> Aggregated(this IfcObjectDefinition whole) =>
        whole.IsDecomposedBy.SelectMany(relation =>
            relation.ExistingMembers(nameof(relation.RelatedObjects), owner => owner.RelatedObjects)
        );

    /// <summary>Null where they are missing, which the schema's own checks report.</summary>
    public static IfcAlignmentParameterSegment? Parameters(this IfcAlignmentSegment segment) =>
        segment.HasInstanceIn(nameof(segment.DesignParameters)) ? segment.DesignParameters : null;

    /// <summary>
    /// The PredefinedType of its parameters, such as <c>CLOTHOID</c>. It is read as text, since three enumerations
    /// share the kinds, and a kind that none of them has is still not a Helmert curve.
    /// </summary>
    public static string? CurveKind(this IfcAlignmentSegment segment)
    {
        const string Attribute = nameof(IfcAlignmentHorizontalSegment.PredefinedType);
        IfcAlignmentParameterSegment? parameters = segment.Parameters();
        if (parameters?.EntityType.FindAttribute(Attribute) is null)
        {
            return null;
        }

        StepValue kind = parameters.GetValue(Attribute);
        return kind.Kind == StepValueKind.Enumeration ? kind.AsString() : null;
    }

    /// <summary>How many curve segments draw it. The two halves of a Helmert curve follow different laws.</summary>
    public static int CurveSegmentCount(this IfcAlignmentSegment segment) =>
        segment.CurveKind() == nameof(IfcAlignmentHorizontalSegmentTypeEnum.HELMERTCURVE) ? 2 : 1;

    /// <summary>Whether it is exactly an IfcCompositeCurve, as the curve of a horizontal layout is.</summary>
    public static bool IsPlainComposite(this IfcRepresentationItem item) =>
        item.EntityName == nameof(IfcCompositeCurve);

    /// <summary>The layout that a curve draws. Null for a curve that draws none.</summary>
    public static LayoutKind? DrawnLayout(this IfcRepresentationItem item) =>
        item switch
        {
            IfcGradientCurve => LayoutKind.Vertical,
            IfcSegmentedReferenceCurve => LayoutKind.Cant,
            _ when item.IsPlainComposite() => LayoutKind.Horizontal,
            _ => null,
        };

    /// <summary>The curve that a gradient curve or a segmented reference curve is built on. Null for others.</summary>
    public static IfcBoundedCurve? Base(this IfcRepresentationItem item) =>
        item switch
        {
            IfcGradientCurve gradient => gradient.BaseCurve,
            IfcSegmentedReferenceCurve canted => canted.BaseCurve,
            _ => null,
        };

    /// <summary>
    /// The curve among an alignment's items that draws a layout. The gradient curve may also be the base of a
    /// segmented reference curve.
    /// </summary>
    public static IfcCompositeCurve? CurveOf(this IfcAlignment alignment, LayoutKind kind)
    {
        IfcCompositeCurve[] curves = [.. alignment.Items().OfType<IfcCompositeCurve>()];
        IfcCompositeCurve? curve = Array.FindLast(curves, candidate => candidate.DrawnLayout() == kind);
        if (curve is null && kind == LayoutKind.Vertical)
        {
            return curves.OfType<IfcSegmentedReferenceCurve>().FirstOrDefault()?.BaseCurve as IfcGradientCurve;
        }

        return curve;
    }
}
