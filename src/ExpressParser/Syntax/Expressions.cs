namespace ExpressParser.Syntax;

/// <param name="Token">The token that diagnostics point at.</param>
/// <param name="Height">Known from construction, so that a tree can be refused without walking it.</param>
internal abstract record ExpressionSyntax(Token Token, int Height)
{
    protected static int Above(IEnumerable<ExpressionSyntax?> children) =>
        1 + children.Aggregate(0, (height, child) => Math.Max(height, child?.Height ?? 0));
}

/// <summary>A number, a string, a binary or <c>?</c>.</summary>
internal sealed record LiteralSyntax(Token Token) : ExpressionSyntax(Token, 1);

internal sealed record NameSyntax(Token Token) : ExpressionSyntax(Token, 1);

internal sealed record CallSyntax(Token Token, IReadOnlyList<ExpressionSyntax> Arguments)
    : ExpressionSyntax(Token, Above(Arguments));

/// <summary><c>target.token</c></summary>
internal sealed record MemberSyntax(ExpressionSyntax Target, Token Token) : ExpressionSyntax(Token, Target.Height + 1);

/// <summary><c>target\token</c></summary>
internal sealed record GroupSyntax(ExpressionSyntax Target, Token Token) : ExpressionSyntax(Token, Target.Height + 1);

internal sealed record IndexSyntax(ExpressionSyntax Target, Token Token, ExpressionSyntax First, ExpressionSyntax? Last)
    : ExpressionSyntax(Token, Above([Target, First, Last]));

internal sealed record UnarySyntax(Token Token, ExpressionSyntax Operand) : ExpressionSyntax(Token, Operand.Height + 1);

internal sealed record BinarySyntax(ExpressionSyntax Left, Token Token, ExpressionSyntax Right)
    : ExpressionSyntax(Token, Math.Max(Left.Height, Right.Height) + 1);

internal sealed record IntervalSyntax(
    ExpressionSyntax Low,
    Token Token,
    ExpressionSyntax Item,
    Token HighOperator,
    ExpressionSyntax High
) : ExpressionSyntax(Token, Above([Low, Item, High]));

internal sealed record ElementSyntax(ExpressionSyntax Value, ExpressionSyntax? Count);

internal sealed record InitializerSyntax(Token Token, IReadOnlyList<ElementSyntax> Elements)
    : ExpressionSyntax(Token, Above(Elements.SelectMany(element => new[] { element.Value, element.Count })));

/// <summary><c>QUERY(token &lt;* source | condition)</c></summary>
internal sealed record QuerySyntax(Token Token, ExpressionSyntax Source, ExpressionSyntax Condition)
    : ExpressionSyntax(Token, Above([Source, Condition]));

/// <summary>An expression with the extent of its text.</summary>
internal sealed record SpannedSyntax(ExpressionSyntax Expression, int Start, int End);
