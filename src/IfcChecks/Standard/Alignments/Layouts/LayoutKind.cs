namespace IfcCodegen.Checks.Standard.Alignments.Layouts;

/// <summary>The three layouts of an alignment. Each builds on the one before.</summary>
internal enum LayoutKind
{
    Horizontal,
    Vertical,
    Cant,
}
