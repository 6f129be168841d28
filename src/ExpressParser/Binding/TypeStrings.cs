using ExpressParser.Model;
using ExpressParser.Syntax;

namespace ExpressParser.Binding;

/// <summary>Resolves the strings that name types and roles. A misspelt one is legal EXPRESS, and quietly makes its rule wrong.</summary>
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

    /// <summary>The declared type that a string names. Null for a built-in type, and with a warning for no type.</summary>
    public static TypeDeclaration? Resolve(StringLiteral literal, ExpressionSyntax syntax, Scope scope)
    {
        string[] parts = literal.Value.Split('.', 2);
        TypeDeclaration? type = scope.Schema.TypeInString(parts.Length > 1 ? parts[0] : null, parts[^1]);
        if (type is null && !BuiltInTypes.Contains(parts[^1], StringComparer.OrdinalIgnoreCase))
        {
            string hint = NearName.Hint(
                parts[^1],
                scope.Schema.Visible.Where(pair => pair.Value is TypeDeclaration).Select(pair => pair.Key)
            );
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
        if (
            other is BuiltInCall { Function: BuiltIn.TypeOf }
            && (syntax, list) is (InitializerSyntax written, Initializer bound)
        )
        {
            foreach ((ElementSyntax element, Element value) in written.Elements.Zip(bound.Elements))
            {
                _ = value.Value is StringLiteral literal ? Resolve(literal, element.Value, scope) : null;
            }
        }
    }

    public static UsedIn? ResolveRole(Expression value, Expression role, ExpressionSyntax syntax, Scope scope)
    {
        if (role is not StringLiteral { Value: { Length: > 0 } text })
        {
            return null;
        }

        string[] parts = text.Split('.');
        var entity =
            parts.Length > 1
                ? scope.Schema.TypeInString(parts.Length > 2 ? parts[^3] : null, parts[^2]) as Entity
                : null;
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

    private static Token FirstToken(ExpressionSyntax syntax) =>
        syntax is BinarySyntax concatenation ? FirstToken(concatenation.Left) : syntax.Token;
}
