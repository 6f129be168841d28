namespace ExpressParser;

/// <summary>How far a schema may nest. These keep every recursive pass, and the C# compiler after them, within its stack.</summary>
internal static class Limits
{
    /// <summary>Brackets, statements, functions and aggregate types inside each other.</summary>
    public const int Nesting = 100;

    /// <summary>The height of an expression, to which each operator of a chain adds one.</summary>
    public const int ExpressionHeight = 250;

    /// <summary>Supertypes above each other, and types based on each other.</summary>
    public const int Inheritance = 100;

    /// <summary>ALIAS statements inside each other. Each may double the size of an expression.</summary>
    public const int Aliases = 8;
}
