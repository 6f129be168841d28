using ExpressParser.Syntax;

namespace ExpressParser;

/// <summary>
/// A numbered kind of fault. An error stops a schema from being generated; a warning costs at most the rules that reach
/// it.
/// </summary>
internal sealed record DiagnosticKind(string Code, bool IsError, string Title)
{
    public static readonly DiagnosticKind Syntax = new("EXP001", true, "Syntax error");
    public static readonly DiagnosticKind TooDeep = new("EXP002", true, "Nesting past the limit");
    public static readonly DiagnosticKind Duplicate = new("EXP003", true, "A name is declared twice");
    public static readonly DiagnosticKind UnknownType = new("EXP004", true, "Unknown type or entity");
    public static readonly DiagnosticKind Cycle = new("EXP005", true, "A declaration is based on itself");
    public static readonly DiagnosticKind UnknownAttribute = new(
        "EXP006",
        true,
        "A declaration names an attribute that it cannot have"
    );
    public static readonly DiagnosticKind Interface = new(
        "EXP007",
        true,
        "USE FROM or REFERENCE FROM cannot be resolved"
    );
    public static readonly DiagnosticKind Uncompilable = new("EXP101", false, "An expression cannot be compiled");
    public static readonly DiagnosticKind UnknownTypeName = new("EXP102", false, "A TYPEOF string names no type");
    public static readonly DiagnosticKind UnknownRole = new("EXP103", false, "A USEDIN role names no attribute");
    public static readonly DiagnosticKind IgnoredSubtype = new(
        "EXP104",
        false,
        "A supertype constraint names something that is not a subtype"
    );
}

/// <summary>A fault at a place in a schema's text.</summary>
internal sealed record Diagnostic(DiagnosticKind Kind, SourceFile File, int Offset, int Length, string Message)
{
    public static Diagnostic At(DiagnosticKind kind, SourceFile file, Token token, string message) =>
        new(kind, file, token.Offset, token.End - token.Offset, message);

    public override string ToString()
    {
        (int line, int column) = File.PositionOf(Offset);
        return FormattableString.Invariant($"{File.Path}({line},{column}): {Kind.Code}: {Message}");
    }
}
