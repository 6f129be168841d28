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
                    attribute.Derivation = ExpressionBinder.BindOptional(attribute.Syntax.Derivation, scope);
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
            Expression condition = ExpressionBinder.BindRoot(rule.Condition.Expression, scope);
            string text = scope.Owner.File.Text[rule.Condition.Start..rule.Condition.End].Trim();
            bound.Add(new WhereRule(label, condition, text));
        }
    }

    private void BindAlgorithm(Algorithm algorithm, Scope outer)
    {
        Scope scope = outer with { Owner = algorithm };
        foreach (Variable variable in algorithm.Variables)
        {
            scope = scope.With(variable);
        }

        foreach ((Variable local, VariableSyntax syntax) in algorithm.Locals.Zip(HeadResolver.LocalsOf(algorithm)))
        {
            local.Initial = ExpressionBinder.BindOptional(syntax.Initial, scope);
        }

        BindBounds(scope);
        foreach (Algorithm nested in algorithm.Nested)
        {
            BindAlgorithm(nested, scope);
        }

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
