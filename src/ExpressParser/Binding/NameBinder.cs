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

        return scope.FindValue(name.Text) ?? BuiltInConstant(name) ?? BindDeclaredName(name, scope);
    }

    /// <summary>
    /// A CASE label. An item of the selector's enumeration wins over a variable or a constant of the same name.
    /// </summary>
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
        if (EnumerationNamedBy(syntax.Target, scope) is { } enumeration)
        {
            return BindQualifiedItem(enumeration, name, scope);
        }

        Expression target = ExpressionBinder.Bind(syntax.Target, scope);
        var entity = target.Type.Unwrapped() as Entity;
        if (entity?.FindAttribute(name.Text) is { } attribute)
        {
            return new AttributeAccess(target, attribute.Name, attribute);
        }

        if (target is Uncompilable)
        {
            return target;
        }

        // The instance may be of a subtype, or a complex one, and have the attribute after all.
        if (scope.AttributeNames.Contains(name.Text))
        {
            return new AttributeAccess(target, name.Text, null);
        }

        IEnumerable<string> candidates = entity?.AllAttributes.Select(own => own.Name) ?? scope.AttributeNames;
        return scope.Refuse(name, $"no entity has an attribute '{name}'", NearName.Hint(name.Text, candidates));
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

    /// <summary>
    /// A name that the schema declares. An enumeration's item may share it, and wins over all but the first two kinds.
    /// </summary>
    private static Expression BindDeclaredName(Token name, Scope scope)
    {
        Declaration? declaration = scope.FindDeclaration(name.Text);
        return declaration switch
        {
            Constant constant => new ConstantReference(scope.Need(constant)),
            Entity entity when IsSubjectOfRule(entity, scope) => new Population(entity),
            _ when Item(name, scope) is { } item => item,
            Algorithm { Kind: AlgorithmKind.Function, Parameters: [] } function => new FunctionCall(
                scope.Need(function),
                []
            ),
            Entity entity when scope.Owner is Algorithm => new Population(scope.Need(entity)),
            null => scope.Refuse(name, $"'{name}' is not declared", NearName.Hint(name.Text, NamesIn(scope))),
            _ => scope.Refuse(name, $"'{name}' is not a value"),
        };
    }

    /// <summary>The enumeration before the point of <c>colour.red</c>, or null where a value stands there.</summary>
    private static EnumerationType? EnumerationNamedBy(ExpressionSyntax syntax, Scope scope)
    {
        if (syntax is not NameSyntax || scope.FindDeclaration(syntax.Token.Text) is not IType type)
        {
            return null;
        }

        // An attribute "colour : colour" does not hide its type, because an item has no attributes that could be meant.
        Expression? namesake = scope.FindValue(syntax.Token.Text);
        bool isHidden = namesake is not null && namesake.Type.Unwrapped() is not EnumerationType;
        return isHidden ? null : type.Unwrapped() as EnumerationType;
    }

    private static Expression BindQualifiedItem(EnumerationType enumeration, Token name, Scope scope)
    {
        if (!HasItem(enumeration, name, scope))
        {
            string hint = NearName.Hint(name.Text, enumeration.OwnItems);
            return scope.Refuse(name, $"'{enumeration}' has no item '{name}'", hint);
        }

        return new EnumerationItem(name.Text, scope.Need(enumeration));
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
            [EnumerationType only] => new EnumerationItem(name.Text, only),
            _ => new EnumerationItem(name.Text, SimpleType.Generic),
        };

    private static bool HasItem(EnumerationType type, Token item, Scope scope) =>
        scope.Schema.EnumerationsWith(item.Text).Any(owner => owner.Bases.Contains(type) || type.Bases.Contains(owner));

    private static bool IsSubjectOfRule(Entity entity, Scope scope) =>
        scope.Owner is Algorithm algorithm && algorithm.Entities.Contains(entity);

    private static IEnumerable<string> NamesIn(Scope scope)
    {
        IEnumerable<EntityAttribute> attributes = scope.Owner is Entity entity ? entity.AllAttributes : [];
        return
        [
            .. scope.LocalNames,
            .. attributes.Select(attribute => attribute.Name),
            .. scope.Schema.Visible.Keys,
            .. scope.Schema.ItemNames,
        ];
    }
}
