using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Layouts;

/// <summary>How many layouts of each kind an alignment nests.</summary>
internal readonly record struct LayoutCounts(int Horizontal, int Vertical, int Cant)
{
    public static LayoutCounts Of(IfcAlignment alignment)
    {
        List<Layout> layouts = Layout.NestedIn(alignment);
        return new LayoutCounts(
            layouts.Count(layout => layout.Kind == LayoutKind.Horizontal),
            layouts.Count(layout => layout.Kind == LayoutKind.Vertical),
            layouts.Count(layout => layout.Kind == LayoutKind.Cant)
        );
    }

    public override string ToString() =>
        FormattableString.Invariant($"{Horizontal} horizontal, {Vertical} vertical and {Cant} cant layouts");
}
