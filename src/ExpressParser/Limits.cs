namespace ExpressParser;

/// <summary>
/// How far a schema may nest. These keep every recursive pass, and the C# compiler after them, within its stack.
/// </summary>
internal static class Limits
{
    /// <summary>Brackets, statements, functions and aggregate types inside each other.</summary>
    public const int MaxNesting = 100;

    /// <summary>The height of an expression, to which each operator of a chain adds one.</summary>
    public const int MaxExpressionHeight = 250;

    /// <summary>Supertypes above each other, and types based on each other.</summary>
    public const int MaxInheritanceDepth = 100;

    /// <summary>ALIAS statements inside each other. Each may double the size of an expression.</summary>
    public const int MaxNestedAliases = 8;
}
