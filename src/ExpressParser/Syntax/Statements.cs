namespace ExpressParser.Syntax;

internal abstract record StatementSyntax;

/// <summary>BEGIN ... END, the body of another statement, or with no statements the null statement.</summary>
internal sealed record BlockSyntax(IReadOnlyList<StatementSyntax> Statements) : StatementSyntax;

internal sealed record AssignmentSyntax(ExpressionSyntax Target, ExpressionSyntax Value) : StatementSyntax;

internal sealed record ProcedureCallSyntax(ExpressionSyntax Call) : StatementSyntax;

internal sealed record IfSyntax(ExpressionSyntax Condition, BlockSyntax Then, BlockSyntax? Else) : StatementSyntax;

internal sealed record CaseActionSyntax(IReadOnlyList<ExpressionSyntax> Labels, StatementSyntax Body);

internal sealed record CaseSyntax(
    ExpressionSyntax Selector,
    IReadOnlyList<CaseActionSyntax> Actions,
    StatementSyntax? Otherwise
) : StatementSyntax;

internal sealed record IncrementSyntax(
    Token Variable,
    ExpressionSyntax First,
    ExpressionSyntax Last,
    ExpressionSyntax? Step
);

internal sealed record RepeatSyntax(
    IncrementSyntax? Increment,
    ExpressionSyntax? While,
    ExpressionSyntax? Until,
    BlockSyntax Body
) : StatementSyntax;

internal sealed record AliasSyntax(Token Name, ExpressionSyntax Target, BlockSyntax Body) : StatementSyntax;

internal sealed record ReturnSyntax(Token Keyword, ExpressionSyntax? Value) : StatementSyntax;

/// <summary>ESCAPE or SKIP.</summary>
internal sealed record JumpSyntax(Token Keyword) : StatementSyntax;
