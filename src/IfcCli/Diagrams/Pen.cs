namespace IfcCodegen.Cli.Diagrams;

internal enum Pen
{
    Thin,
    Dashed,
    Thick,
}
