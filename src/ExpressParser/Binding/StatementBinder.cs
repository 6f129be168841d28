using ExpressParser.Model;
using ExpressParser.Syntax;
using static ExpressParser.Binding.ExpressionBinder;

namespace ExpressParser.Binding;

/// <summary>Binds statements. What cannot be bound is a warning, and becomes an <see cref="UncompilableStatement"/>.</summary>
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
            IfSyntax @if => new If(
                BindRoot(@if.Condition, scope),
                Bind(@if.Then, scope),
                @if.Else is null ? null : Bind(@if.Else, scope)
            ),
            CaseSyntax @case => BindCase(@case, scope),
            RepeatSyntax repeat => BindRepeat(repeat, scope),
            AliasSyntax alias => BindAlias(alias, scope),
            ReturnSyntax @return => scope.Owner is Algorithm { Kind: AlgorithmKind.Rule }
                ? new UncompilableStatement(scope.Refuse(@return.Keyword, "a RULE cannot RETURN"))
                : new Return(Optional(@return.Value, scope)),
            JumpSyntax { Keyword: var keyword } when !scope.IsInLoop => new UncompilableStatement(
                scope.Refuse(keyword, $"{keyword.Key} stands outside a REPEAT")
            ),
            _ => ((JumpSyntax)syntax).Keyword.Key == "SKIP" ? new Skip() : new Escape(),
        };

    private static Expression? Optional(ExpressionSyntax? syntax, Scope scope) =>
        syntax is null ? null : BindRoot(syntax, scope);

    private static Statement BindAssignment(AssignmentSyntax syntax, Scope scope)
    {
        (Expression target, Expression value) = (BindRoot(syntax.Target, scope), BindRoot(syntax.Value, scope));
        return RefuseAsTarget(target, syntax.Target, scope) ?? (Statement)new Assignment(target, value);
    }

    private static UncompilableStatement? RefuseAsTarget(Expression target, ExpressionSyntax syntax, Scope scope)
    {
        if (target is Indexing { Target: VariableReference indexed })
        {
            indexed.Variable.HasElementAssignment = true;
        }

        return target switch
        {
            VariableReference => null,
            Uncompilable cause => new UncompilableStatement(cause),
            Indexing or AttributeAccess or Group => RefuseAsTarget(target.Children.First(), syntax, scope),
            _ => new UncompilableStatement(
                scope.Refuse(syntax.Token, "only a variable, or a part of one, can be assigned to")
            ),
        };
    }

    private static Statement BindCall(ExpressionSyntax syntax, Scope scope)
    {
        Token name = syntax.Token;
        IReadOnlyList<ExpressionSyntax> written = (syntax as CallSyntax)?.Arguments ?? [];
        Expression[] arguments = [.. written.Select(argument => BindRoot(argument, scope))];
        if (
            syntax is CallSyntax or NameSyntax
            && scope.FindDeclaration(name.Text) is Algorithm { Kind: AlgorithmKind.Procedure } procedure
        )
        {
            return CallBinder.WrongCount(name, procedure.Parameters.Count, arguments.Length, scope) is { } wrong
                ? new UncompilableStatement(wrong)
                : procedure
                    .Parameters.Select(
                        (parameter, i) => parameter.IsVar ? RefuseAsTarget(arguments[i], written[i], scope) : null
                    )
                    .FirstOrDefault(refusal => refusal is not null)
                    ?? (Statement)new ProcedureCall(scope.Need(procedure), arguments);
        }

        if (syntax is CallSyntax && name.Key is "INSERT" or "REMOVE")
        {
            return CallBinder.WrongCount(name, name.Key == "INSERT" ? 3 : 2, arguments.Length, scope) is { } wrong
                ? new UncompilableStatement(wrong)
                : RefuseAsTarget(arguments[0], written[0], scope)
                    ?? (Statement)
                        new ListEdit(arguments[0], arguments.Length == 3 ? arguments[1] : null, arguments[^1]);
        }

        IEnumerable<string> procedures = scope
            .Schema.Visible.Where(pair => pair.Value is Algorithm { Kind: AlgorithmKind.Procedure })
            .Select(pair => pair.Key);
        return new UncompilableStatement(
            scope.Refuse(name, $"'{name}' is not a procedure", NearName.Hint(name.Text, procedures))
        );
    }

    private static Case BindCase(CaseSyntax syntax, Scope scope)
    {
        Expression selector = BindRoot(syntax.Selector, scope);
        return new Case(
            selector,
            [
                .. syntax.Actions.Select(action => new CaseAction(
                    [.. action.Labels.Select(label => NameBinder.BindLabel(selector, label, scope))],
                    Bind(action.Body, scope)
                )),
            ],
            syntax.Otherwise is null ? null : Bind(syntax.Otherwise, scope)
        );
    }

    private static Repeat BindRepeat(RepeatSyntax syntax, Scope scope)
    {
        Increment? increment = syntax.Increment is { } control
            ? new Increment(
                new Variable(control.Variable.Text, new SimpleType(SimpleKind.Number)),
                BindRoot(control.First, scope),
                BindRoot(control.Last, scope),
                Optional(control.Step, scope) ?? new IntegerLiteral(1)
            )
            : null;
        Scope inner = (increment is null ? scope : scope.With(increment.Variable)) with { IsInLoop = true };
        return new Repeat(
            increment,
            Optional(syntax.While, inner),
            Optional(syntax.Until, inner),
            Bind(syntax.Body, inner)
        );
    }

    /// <summary>An alias is replaced by what it stands for wherever it is used.</summary>
    private static Block BindAlias(AliasSyntax syntax, Scope scope)
    {
        if (scope.AliasDepth == Limits.Aliases)
        {
            scope.Schema.Report(
                DiagnosticKind.TooDeep,
                syntax.Name,
                $"More than {Limits.Aliases} ALIAS statements are nested here."
            );
            return new Block([]);
        }

        return BindBlock(
            syntax.Body,
            scope.With(syntax.Name.Text, BindRoot(syntax.Target, scope)) with
            {
                AliasDepth = scope.AliasDepth + 1,
            }
        );
    }
}
