using ExpressParser.Model;
using ExpressParser.Syntax;

namespace ExpressParser.Binding;

/// <summary>
/// Resolves the strings that name types and roles. A misspelt one is legal EXPRESS, and quietly makes its rule wrong.
/// </summary>
internal static class TypeStrings
{
    private static readonly string[] BuiltInTypes =
    [
        "INTEGER",
        "REAL",
        "NUMBER",
        "BOOLEAN",
        "LOGICAL",
        "STRING",
        "BINARY",
        "LIST",
        "SET",
        "BAG",
        "ARRAY",
    ];

    /// <summary>
    /// The declared type that a string names. Null for a built-in type, and with a warning for no type.
    /// </summary>
    public static TypeDeclaration? Resolve(StringLiteral literal, ExpressionSyntax syntax, Scope scope)
    {
        string typeName = literal.Value.Split('.', 2)[^1];
        TypeDeclaration? type = Find(literal, scope);
        if (type is null && !BuiltInTypes.Contains(typeName, StringComparer.OrdinalIgnoreCase))
        {
            string hint = NearName.Hint(typeName, scope.Schema.NamesOf<TypeDeclaration>());
            scope.Schema.Report(
                DiagnosticKind.UnknownTypeName,
                FirstToken(syntax),
                $"'{literal.Value}' names no type, so TYPEOF never holds it.{hint}"
            );
        }

        return type;
    }

    /// <summary>Checks the strings of a list that meets a TYPEOF, as in <c>['S.A', 'S.B'] * TYPEOF(x)</c>.</summary>
    public static void CheckListed(ExpressionSyntax syntax, Expression list, Expression other, Scope scope)
    {
        if (other is not BuiltInCall { Function: BuiltIn.TypeOf })
        {
            return;
        }

        if (syntax is not InitializerSyntax written || list is not Initializer bound)
        {
            return;
        }

        foreach ((ElementSyntax writtenElement, Element element) in written.Elements.Zip(bound.Elements))
        {
            if (element.Value is StringLiteral literal)
            {
                Resolve(literal, writtenElement.Value, scope);
            }
        }
    }

    /// <summary>
    /// The size of an intersection of TYPEOF with a list of names. Null for another expression, and unless the names are
    /// of declared types that all differ.
    /// </summary>
    public static TypeCount? ResolveCount(Expression counted, Scope scope)
    {
        if (counted is not Binary { Operator: Operator.Multiply } intersection)
        {
            return null;
        }

        BuiltInCall? call = intersection.Children.OfType<BuiltInCall>().FirstOrDefault();
        Initializer? list = intersection.Children.OfType<Initializer>().FirstOrDefault();
        if (call is not { Function: BuiltIn.TypeOf, Arguments: [not EnumerationItem and var value] } || list is null)
        {
            return null;
        }

        var types = new List<TypeDeclaration>();
        foreach (Element element in list.Elements)
        {
            TypeDeclaration? type = element is { Value: StringLiteral name, Count: null } ? Find(name, scope) : null;
            if (type is null || types.Contains(type))
            {
                return null;
            }

            types.Add(type);
        }

        return new TypeCount(value, types);
    }

    /// <summary>
    /// USEDIN with the attribute that <c>'SCHEMA.ENTITY.ATTRIBUTE'</c> names. Null where the role is computed or empty,
    /// and with a warning where it names none.
    /// </summary>
    public static UsedIn? ResolveRole(Expression value, Expression role, ExpressionSyntax syntax, Scope scope)
    {
        if (role is not StringLiteral { Value: { Length: > 0 } text })
        {
            return null;
        }

        string[] parts = text.Split('.');
        string? schemaName = parts.Length > 2 ? parts[^3] : null;
        Entity? entity = parts.Length > 1 ? scope.Schema.TypeInString(schemaName, parts[^2]) as Entity : null;
        if (entity?.FindAttribute(parts[^1]) is { Original.Kind: AttributeKind.Explicit } attribute)
        {
            return new UsedIn(value, entity, attribute);
        }

        string hint = entity is null ? "" : NearName.Hint(parts[^1], entity.Stored.Select(stored => stored.Name));
        scope.Schema.Report(
            DiagnosticKind.UnknownRole,
            FirstToken(syntax),
            $"'{text}' names no explicit attribute, so USEDIN finds nothing in that role.{hint}"
        );
        return null;
    }

    private static TypeDeclaration? Find(StringLiteral literal, Scope scope)
    {
        string[] parts = literal.Value.Split('.', 2);
        return scope.Schema.TypeInString(parts.Length > 1 ? parts[0] : null, parts[^1]);
    }

    private static Token FirstToken(ExpressionSyntax syntax) =>
        syntax is BinarySyntax concatenation ? FirstToken(concatenation.Left) : syntax.Token;
}
