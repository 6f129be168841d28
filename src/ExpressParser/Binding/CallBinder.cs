using ExpressParser.Model;
using ExpressParser.Syntax;

namespace ExpressParser.Binding;

/// <summary>Binds <c>name(arguments)</c>: a function, a built-in function, an entity constructor or a defined type.</summary>
internal static class CallBinder
{
    private static readonly Dictionary<string, BuiltIn> BuiltIns = Enum.GetValues<BuiltIn>()
        .ToDictionary(function =>
            function switch
            {
                BuiltIn.ValueIn => "VALUE_IN",
                BuiltIn.ValueUnique => "VALUE_UNIQUE",
                _ => function.ToString().ToUpperInvariant(),
            }
        );

    public static Expression Bind(CallSyntax syntax, Scope scope)
    {
        Token name = syntax.Token;
        Expression[] arguments = [.. syntax.Arguments.Select(argument => ExpressionBinder.Bind(argument, scope))];
        Declaration? declaration = scope.FindDeclaration(name.Text);
        if (declaration is not Algorithm && BuiltIns.TryGetValue(name.Key, out BuiltIn builtIn))
        {
            return WrongCount(
                name,
                builtIn is BuiltIn.Atan or BuiltIn.Format or BuiltIn.Nvl or BuiltIn.UsedIn or BuiltIn.ValueIn ? 2 : 1,
                arguments.Length,
                scope
            )
                ?? (
                    builtIn == BuiltIn.UsedIn
                        ? TypeStrings.ResolveRole(arguments[0], arguments[1], syntax.Arguments[1], scope)
                        : null
                )
                ?? (Expression)new BuiltInCall(builtIn, arguments);
        }

        return declaration switch
        {
            Algorithm { Kind: AlgorithmKind.Function } function => WrongCount(
                name,
                function.Parameters.Count,
                arguments.Length,
                scope
            ) ?? (Expression)new FunctionCall(scope.Need(function), arguments),
            Entity entity => Construct(name, scope.Need(entity), arguments, scope),
            TypeDeclaration type => WrongCount(name, 1, arguments.Length, scope)
                ?? (Expression)new Conversion(scope.Need(type), arguments[0]),
            null => scope.Refuse(
                name,
                $"'{name}' is not declared",
                NearName.Hint(name.Text, scope.Schema.Visible.Keys.Concat(BuiltIns.Keys))
            ),
            _ => scope.Refuse(name, $"'{name}' is not a function or an entity"),
        };
    }

    public static Uncompilable? WrongCount(Token name, int expected, int given, Scope scope) =>
        expected == given
            ? null
            : scope.Refuse(
                name,
                FormattableString.Invariant(
                    $"'{name}' takes {expected} {(expected == 1 ? "argument" : "arguments")}, not {given}"
                )
            );

    /// <summary>A constructor takes the entity's own attributes. Published schemas also pass all of them, with or without those that it derives.</summary>
    private static Expression Construct(Token name, Entity entity, Expression[] arguments, Scope scope)
    {
        EntityAttribute[][] readings =
        [
            [.. entity.OwnStored],
            [.. entity.Stored],
            [.. entity.Stored.Where(attribute => entity.InForce(attribute).Kind == AttributeKind.Explicit)],
        ];
        return Array.Find(readings, reading => reading.Length == arguments.Length) is { } attributes
            ? new Construction(entity, [.. attributes.Zip(arguments)])
            : WrongCount(name, readings[0].Length, arguments.Length, scope)!;
    }
}
