namespace ExpressParser.Model;

internal abstract record Statement;

internal sealed record Block(IReadOnlyList<Statement> Statements) : Statement;

/// <summary>The target is a variable, with any attribute, group and index qualifiers after it.</summary>
internal sealed record Assignment(Expression Target, Expression Value) : Statement;

/// <summary>Each argument for a VAR parameter can be assigned to.</summary>
internal sealed record ProcedureCall(Algorithm Procedure, IReadOnlyList<Expression> Arguments) : Statement;

/// <summary>The procedure INSERT, or without an element REMOVE.</summary>
internal sealed record ListEdit(Expression List, Expression? Element, Expression Position) : Statement;

internal sealed record If(Expression Condition, Statement Then, Statement? Else) : Statement;

internal sealed record CaseAction(IReadOnlyList<Expression> Labels, Statement Body);

internal sealed record Case(Expression Selector, IReadOnlyList<CaseAction> Actions, Statement? Otherwise) : Statement;

internal sealed record Increment(Variable Variable, Expression First, Expression Last, Expression Step);

internal sealed record Repeat(Increment? Increment, Expression? While, Expression? Until, Statement Body) : Statement;

internal sealed record Return(Expression? Value) : Statement;

internal sealed record Escape : Statement;

internal sealed record Skip : Statement;

/// <summary>A statement that cannot be compiled. A rule that reaches it is unevaluated.</summary>
internal sealed record UncompilableStatement(Uncompilable Cause) : Statement;
