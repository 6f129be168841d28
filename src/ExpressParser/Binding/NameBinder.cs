using ExpressParser.Model;
using ExpressParser.Syntax;

namespace ExpressParser.Binding;

/// <summary>Decides what a name, <c>a.b</c> and <c>a\b</c> mean.</summary>
internal static class NameBinder
{
    public static Expression BindName(Token name, Scope scope)
    {
        if (name.Key == "SELF")
        {
            return scope.Owner is TypeDeclaration type
                ? new Self(type)
                : scope.Refuse(name, "SELF has no meaning outside an entity or a type");
        }

        Declaration? declaration = scope.FindDeclaration(name.Text);
        return scope.FindValue(name.Text)
            ?? BuiltInConstant(name)
            ?? declaration switch
            {
                Constant constant => new ConstantReference(scope.Need(constant)),
                Entity entity when IsSubjectOfRule(entity, scope) => new Population(entity),
                _ => (Expression?)Item(name, scope)
                    ?? declaration switch
                    {
                        Algorithm { Kind: AlgorithmKind.Function, Parameters: [] } function => new FunctionCall(
                            scope.Need(function),
                            []
                        ),
                        Entity entity when scope.Owner is Algorithm => new Population(scope.Need(entity)),
                        null => scope.Refuse(
                            name,
                            $"'{name}' is not declared",
                            NearName.Hint(name.Text, NamesIn(scope))
                        ),
                        _ => scope.Refuse(name, $"'{name}' is not a value"),
                    },
            };
    }

    /// <summary>A CASE label. An item of the selector's enumeration wins over a variable or a constant of the same name.</summary>
    public static Expression BindLabel(Expression selector, ExpressionSyntax syntax, Scope scope) =>
        syntax is NameSyntax && selector.Type.Unwrapped() is EnumerationType type && HasItem(type, syntax.Token, scope)
            ? new EnumerationItem(syntax.Token.Text, type)
            : ExpressionBinder.BindRoot(syntax, scope);

    /// <summary>The right side of a comparison, where a bare item takes the enumeration of the left.</summary>
    public static Expression BindComparedWith(Expression left, ExpressionSyntax syntax, Scope scope) =>
        syntax is NameSyntax && scope.FindValue(syntax.Token.Text) is null
            ? BindLabel(left, syntax, scope)
            : ExpressionBinder.Bind(syntax, scope);

    public static Expression BindMember(MemberSyntax syntax, Scope scope)
    {
        Token name = syntax.Token;
        if (
            syntax.Target is NameSyntax { Token: var typeName }
            && (scope.FindDeclaration(typeName.Text) as IType)?.Unwrapped() is EnumerationType enumeration
            && scope.FindValue(typeName.Text)?.Type.Unwrapped() is null or EnumerationType
        )
        {
            return HasItem(enumeration, name, scope)
                ? new EnumerationItem(name.Text, scope.Need(enumeration))
                : scope.Refuse(
                    name,
                    $"'{enumeration}' has no item '{name}'",
                    NearName.Hint(name.Text, enumeration.OwnItems)
                );
        }

        Expression target = ExpressionBinder.Bind(syntax.Target, scope);
        var entity = target.Type.Unwrapped() as Entity;
        if (entity?.FindAttribute(name.Text) is { } attribute)
        {
            return new AttributeAccess(target, attribute.Name, attribute);
        }

        // The instance may be of a subtype, or a complex one, and have the attribute after all.
        return target is Uncompilable ? target
            : scope.AttributeNames.Contains(name.Text) ? new AttributeAccess(target, name.Text, null)
            : scope.Refuse(
                name,
                $"no entity has an attribute '{name}'",
                NearName.Hint(name.Text, entity?.AllAttributes.Select(own => own.Name) ?? scope.AttributeNames)
            );
    }

    public static Expression BindGroup(GroupSyntax syntax, Scope scope)
    {
        Expression target = ExpressionBinder.Bind(syntax.Target, scope);
        return scope.FindDeclaration(syntax.Token.Text) switch
        {
            Entity entity => new Group(target, scope.Need(entity)),

            // Not EXPRESS, but published schemas qualify by a select or a defined type, and the meaning is plain.
            TypeDeclaration => target,
            _ => scope.Refuse(
                syntax.Token,
                $"'{syntax.Token}' is not an entity",
                NearName.Hint(syntax.Token.Text, scope.Schema.Visible.Keys)
            ),
        };
    }

    private static Expression? BuiltInConstant(Token name) =>
        name.Key switch
        {
            "TRUE" => new LogicalLiteral(true),
            "FALSE" => new LogicalLiteral(false),
            "UNKNOWN" => new LogicalLiteral(null),
            "PI" => new RealLiteral(Math.PI),
            "CONST_E" => new RealLiteral(Math.E),
            _ => null,
        };

    private static EnumerationItem? Item(Token name, Scope scope) =>
        scope.Schema.EnumerationsWith(name.Text).Take(2).ToArray() switch
        {
            [] => null,
            [var only] => new EnumerationItem(name.Text, only),
            _ => new EnumerationItem(name.Text, SimpleType.Generic),
        };

    private static bool HasItem(EnumerationType type, Token item, Scope scope) =>
        scope.Schema.EnumerationsWith(item.Text).Any(owner => owner.Bases.Contains(type) || type.Bases.Contains(owner));

    private static bool IsSubjectOfRule(Entity entity, Scope scope) =>
        scope.Owner is Algorithm algorithm && algorithm.Entities.Contains(entity);

    private static IEnumerable<string> NamesIn(Scope scope) =>
        scope
            .LocalNames.Concat((scope.Owner as Entity)?.AllAttributes.Select(attribute => attribute.Name) ?? [])
            .Concat(scope.Schema.Visible.Keys)
            .Concat(scope.Schema.ItemNames);
}
