using ExpressParser.Model;
using ExpressParser.Syntax;
using static ExpressParser.Binding.ExpressionBinder;

namespace ExpressParser.Binding;

/// <summary>
/// Binds statements. What cannot be bound is a warning, and becomes an <see cref="UncompilableStatement"/>.
/// </summary>
internal static class StatementBinder
{
    public static Block BindBlock(BlockSyntax syntax, Scope scope) =>
        new([.. syntax.Statements.Select(statement => Bind(statement, scope))]);

    private static Statement Bind(StatementSyntax syntax, Scope scope) =>
        syntax switch
        {
            BlockSyntax block => BindBlock(block, scope),
            AssignmentSyntax assignment => BindAssignment(assignment, scope),
            ProcedureCallSyntax call => BindCall(call.Call, scope),
            IfSyntax @if => BindIf(@if, scope),
            CaseSyntax @case => BindCase(@case, scope),
            RepeatSyntax repeat => BindRepeat(repeat, scope),
            AliasSyntax alias => BindAlias(alias, scope),
            ReturnSyntax @return => BindReturn(@return, scope),
            _ => BindJump(((JumpSyntax)syntax).Keyword, scope),
        };

    private static If BindIf(IfSyntax syntax, Scope scope)
    {
        Expression condition = BindRoot(syntax.Condition, scope);
        Block then = BindBlock(syntax.Then, scope);
        Block? otherwise = syntax.Else is null ? null : BindBlock(syntax.Else, scope);
        return new If(condition, then, otherwise);
    }

    private static Statement BindReturn(ReturnSyntax syntax, Scope scope)
    {
        if (scope.Owner is Algorithm { Kind: AlgorithmKind.Rule })
        {
            return new UncompilableStatement(scope.Refuse(syntax.Keyword, "a RULE cannot RETURN"));
        }

        return new Return(BindOptional(syntax.Value, scope));
    }

    private static Statement BindJump(Token keyword, Scope scope)
    {
        if (!scope.IsInLoop)
        {
            return new UncompilableStatement(scope.Refuse(keyword, $"{keyword.Key} stands outside a REPEAT"));
        }

        return keyword.Key == "SKIP" ? new Skip() : new Escape();
    }

    private static Statement BindAssignment(AssignmentSyntax syntax, Scope scope)
    {
        Expression target = BindRoot(syntax.Target, scope);
        Expression value = BindRoot(syntax.Value, scope);
        Statement? refusal = UseAsTarget(target, syntax.Target, scope);
        return refusal ?? new Assignment(target, value);
    }

    /// <summary>
    /// Notes that an expression is assigned to. Gives null if it can be, and otherwise the statement that says why not.
    /// </summary>
    private static UncompilableStatement? UseAsTarget(Expression target, ExpressionSyntax syntax, Scope scope)
    {
        Expression? indexed = (target as Indexing)?.Target;
        Expression? owner = indexed is AttributeAccess access ? access.Target : indexed;
        if (owner is VariableReference reference)
        {
            reference.Variable.HasElementAssignment = true;
        }

        return target switch
        {
            VariableReference => null,
            Uncompilable cause => new UncompilableStatement(cause),
            Indexing or AttributeAccess or Group => UseAsTarget(target.Children.First(), syntax, scope),
            _ => new UncompilableStatement(
                scope.Refuse(syntax.Token, "only a variable, or a part of one, can be assigned to")
            ),
        };
    }

    private static Statement BindCall(ExpressionSyntax syntax, Scope scope)
    {
        Token name = syntax.Token;
        IReadOnlyList<ExpressionSyntax> written = (syntax as CallSyntax)?.Arguments ?? [];
        var call = new Call(name, written, [.. written.Select(argument => BindRoot(argument, scope))]);
        Declaration? callee = syntax is CallSyntax or NameSyntax ? scope.FindDeclaration(name.Text) : null;
        if (callee is Algorithm { Kind: AlgorithmKind.Procedure } procedure)
        {
            return BindProcedureCall(procedure, call, scope);
        }

        if (syntax is CallSyntax && name.Key is "INSERT" or "REMOVE")
        {
            return BindListEdit(call, scope);
        }

        IEnumerable<string> procedures = scope
            .Schema.Visible.Where(pair => pair.Value is Algorithm { Kind: AlgorithmKind.Procedure })
            .Select(pair => pair.Key);
        string hint = NearName.Hint(name.Text, procedures);
        return new UncompilableStatement(scope.Refuse(name, $"'{name}' is not a procedure", hint));
    }

    private static Statement BindProcedureCall(Algorithm procedure, Call call, Scope scope)
    {
        int expected = procedure.Parameters.Count;
        if (call.Arguments.Length != expected)
        {
            return new UncompilableStatement(CallBinder.RefuseCount(call.Name, expected, call.Arguments.Length, scope));
        }

        for (int i = 0; i < expected; i++)
        {
            Statement? refusal = procedure.Parameters[i].IsVar
                ? UseAsTarget(call.Arguments[i], call.Written[i], scope)
                : null;
            if (refusal is not null)
            {
                return refusal;
            }
        }

        return new ProcedureCall(scope.Need(procedure), call.Arguments);
    }

    /// <summary><c>INSERT(list, element, position)</c> or <c>REMOVE(list, position)</c>.</summary>
    private static Statement BindListEdit(Call call, Scope scope)
    {
        bool isInsertion = call.Name.Key == "INSERT";
        int expected = isInsertion ? 3 : 2;
        if (call.Arguments.Length != expected)
        {
            return new UncompilableStatement(CallBinder.RefuseCount(call.Name, expected, call.Arguments.Length, scope));
        }

        Expression list = call.Arguments[0];
        Expression? element = isInsertion ? call.Arguments[1] : null;
        Statement? refusal = UseAsTarget(list, call.Written[0], scope);
        return refusal ?? new ListEdit(list, element, Position: call.Arguments[^1]);
    }

    private static Case BindCase(CaseSyntax syntax, Scope scope)
    {
        Expression selector = BindRoot(syntax.Selector, scope);
        var actions = new List<CaseAction>();
        foreach (CaseActionSyntax action in syntax.Actions)
        {
            Expression[] labels = [.. action.Labels.Select(label => NameBinder.BindLabel(selector, label, scope))];
            actions.Add(new CaseAction(labels, Bind(action.Body, scope)));
        }

        Statement? otherwise = syntax.Otherwise is null ? null : Bind(syntax.Otherwise, scope);
        return new Case(selector, actions, otherwise);
    }

    private static Repeat BindRepeat(RepeatSyntax syntax, Scope scope)
    {
        Scope inner = scope with { IsInLoop = true };
        Increment? increment = null;
        if (syntax.Increment is not null)
        {
            increment = BindIncrement(syntax.Increment, scope);
            inner = inner.With(increment.Variable);
        }

        return new Repeat(
            increment,
            BindOptional(syntax.While, inner),
            BindOptional(syntax.Until, inner),
            Bind(syntax.Body, inner)
        );
    }

    private static Increment BindIncrement(IncrementSyntax syntax, Scope scope) =>
        new(
            new Variable(syntax.Variable.Text, new SimpleType(SimpleKind.Number)),
            BindRoot(syntax.First, scope),
            BindRoot(syntax.Last, scope),
            BindOptional(syntax.Step, scope) ?? new IntegerLiteral(1)
        );

    /// <summary>An alias is replaced by what it stands for wherever it is used.</summary>
    private static Block BindAlias(AliasSyntax syntax, Scope scope)
    {
        if (scope.AliasDepth == Limits.MaxNestedAliases)
        {
            scope.Schema.Report(
                DiagnosticKind.TooDeep,
                syntax.Name,
                $"More than {Limits.MaxNestedAliases} ALIAS statements are nested here."
            );
            return new Block([]);
        }

        Scope inner = scope.With(syntax.Name.Text, BindRoot(syntax.Target, scope));
        return BindBlock(syntax.Body, inner with { AliasDepth = scope.AliasDepth + 1 });
    }

    /// <summary>A call's arguments, as they are written and as they are bound.</summary>
    private sealed record Call(Token Name, IReadOnlyList<ExpressionSyntax> Written, Expression[] Arguments);
}
