namespace IfcCodegen.Cli.Diagrams;

internal enum Pen
{
    Thin,
    Dashed,
    Thick,

    /// <summary>Clears the way for a thick line, so that a crossing does not look like a junction.</summary>
    Eraser,
}
