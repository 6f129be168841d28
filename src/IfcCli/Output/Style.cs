namespace IfcCodegen.Cli.Output;

/// <summary>How text looks on a terminal with colour. Each value is the ANSI code (SGR) that selects it.</summary>
internal enum Style
{
    Plain = 0,
    Strong = 1,
    Faint = 2,
    Bad = 31,
    Good = 32,
    Doubtful = 33,
}
