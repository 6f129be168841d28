using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Layouts;

/// <summary>An IfcAlignmentHorizontal, IfcAlignmentVertical or IfcAlignmentCant.</summary>
internal sealed record Layout(IfcLinearElement Element, LayoutKind Kind)
{
    /// <summary>Null for any other object.</summary>
    public static Layout? Of(IfcObjectDefinition candidate) =>
        candidate switch
        {
            IfcAlignmentHorizontal horizontal => new Layout(horizontal, LayoutKind.Horizontal),
            IfcAlignmentVertical vertical => new Layout(vertical, LayoutKind.Vertical),
            IfcAlignmentCant cant => new Layout(cant, LayoutKind.Cant),
            _ => null,
        };

    public static IEnumerable<Layout> AllIn(StepModel model) =>
        model.All<IfcLinearElement>().Select(Of).OfType<Layout>();

    /// <summary>The layouts that an alignment nests, through all its relationships.</summary>
    public static List<Layout> NestedIn(IfcAlignment alignment) => [.. alignment.Nested().Select(Of).OfType<Layout>()];

    /// <summary>In order. ALB002 reports whatever else the layout nests.</summary>
    public List<IfcAlignmentSegment> Segments() => [.. Element.Nested().OfType<IfcAlignmentSegment>()];

    public override string ToString() => Element.ToString();
}
