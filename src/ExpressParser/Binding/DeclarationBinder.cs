using ExpressParser.Model;
using ExpressParser.Resolving;
using ExpressParser.Syntax;

namespace ExpressParser.Binding;

/// <summary>The fourth pass: binds every expression and statement of a declaration.</summary>
internal sealed class DeclarationBinder(SchemaScope schema, TypeResolver types, IReadOnlySet<string> attributeNames)
{
    public void Bind(Declaration declaration)
    {
        var scope = new Scope(schema, declaration, attributeNames);
        switch (declaration, declaration.Syntax)
        {
            case (Algorithm algorithm, _):
                BindAlgorithm(algorithm, scope);
                return;
            case (Entity entity, EntitySyntax syntax):
                foreach (EntityAttribute attribute in entity.Attributes)
                {
                    attribute.Derivation = attribute.Syntax.Derivation is { } derivation
                        ? ExpressionBinder.BindRoot(derivation, scope)
                        : null;
                }

                BindRules(syntax.Rules, scope, entity.Rules);
                break;
            case (TypeDeclaration type, TypeDeclarationSyntax syntax):
                BindRules(syntax.Rules, scope, type.Rules);
                break;
            case (Constant constant, ConstantSyntax syntax):
                constant.Value = ExpressionBinder.BindRoot(syntax.Value, scope);
                break;
        }

        BindBounds(scope);
    }

    private static void BindRules(IEnumerable<WhereSyntax> rules, Scope scope, List<WhereRule> bound)
    {
        foreach (WhereSyntax rule in rules)
        {
            string label = rule.Label?.Text ?? FormattableString.Invariant($"WR{bound.Count + 1}");
            bound.Add(
                new WhereRule(
                    label,
                    ExpressionBinder.BindRoot(rule.Condition.Expression, scope),
                    scope.Owner.File.Text[rule.Condition.Start..rule.Condition.End].Trim()
                )
            );
        }
    }

    private void BindAlgorithm(Algorithm algorithm, Scope outer)
    {
        Variable[] variables = [.. algorithm.Parameters, .. algorithm.Locals];
        Scope scope = variables.Aggregate(outer with { Owner = algorithm }, (inner, variable) => inner.With(variable));
        foreach (
            (Variable variable, VariableSyntax syntax) in variables
                .Zip(HeadResolver.VariablesOf(algorithm))
                .Skip(algorithm.Parameters.Count)
        )
        {
            variable.Initial = syntax.Initial is null ? null : ExpressionBinder.BindRoot(syntax.Initial, scope);
        }

        BindBounds(scope);
        algorithm.Nested.ForEach(nested => BindAlgorithm(nested, scope));
        algorithm.Body = StatementBinder.BindBlock(Declarer.BodyOf(algorithm).Statements, scope);
        BindRules((algorithm.Syntax as RuleSyntax)?.Rules ?? [], scope, algorithm.Rules);
    }

    private void BindBounds(Scope scope)
    {
        foreach ((Bound bound, ExpressionSyntax syntax) in types.BoundsIn(scope.Owner))
        {
            bound.Value = ExpressionBinder.BindRoot(syntax, scope);
        }
    }
}
