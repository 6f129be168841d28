using ExpressParser.Model;
using ExpressParser.Syntax;

namespace ExpressParser.Binding;

/// <summary>
/// Binds <c>name(arguments)</c>: a function, a built-in function, an entity constructor or a defined type.
/// </summary>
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
            return BindBuiltIn(builtIn, syntax, arguments, scope);
        }

        return declaration switch
        {
            Algorithm { Kind: AlgorithmKind.Function } function => BindFunction(name, function, arguments, scope),
            Entity entity => Construct(name, scope.Need(entity), arguments, scope),
            TypeDeclaration type => Convert(name, type, arguments, scope),
            null => RefuseUndeclared(name, scope),
            _ => scope.Refuse(name, $"'{name}' is not a function or an entity"),
        };
    }

    public static Uncompilable RefuseCount(Token name, int expected, int given, Scope scope)
    {
        string noun = expected == 1 ? "argument" : "arguments";
        return scope.Refuse(name, FormattableString.Invariant($"'{name}' takes {expected} {noun}, not {given}"));
    }

    private static Uncompilable RefuseUndeclared(Token name, Scope scope)
    {
        string hint = NearName.Hint(name.Text, scope.Schema.Visible.Keys.Concat(BuiltIns.Keys));
        return scope.Refuse(name, $"'{name}' is not declared", hint);
    }

    private static int ParameterCountOf(BuiltIn function) =>
        function is BuiltIn.Atan or BuiltIn.Format or BuiltIn.Nvl or BuiltIn.UsedIn or BuiltIn.ValueIn ? 2 : 1;

    private static Expression BindBuiltIn(BuiltIn function, CallSyntax syntax, Expression[] arguments, Scope scope)
    {
        int expected = ParameterCountOf(function);
        if (arguments.Length != expected)
        {
            return RefuseCount(syntax.Token, expected, arguments.Length, scope);
        }

        Expression? resolved = function switch
        {
            BuiltIn.UsedIn => TypeStrings.ResolveRole(arguments[0], arguments[1], syntax.Arguments[1], scope),
            BuiltIn.SizeOf => TypeStrings.ResolveCount(arguments[0], scope),
            _ => null,
        };
        return resolved ?? new BuiltInCall(function, arguments);
    }

    private static Expression BindFunction(Token name, Algorithm function, Expression[] arguments, Scope scope)
    {
        if (arguments.Length != function.Parameters.Count)
        {
            return RefuseCount(name, function.Parameters.Count, arguments.Length, scope);
        }

        return new FunctionCall(scope.Need(function), arguments);
    }

    private static Expression Convert(Token name, TypeDeclaration type, Expression[] arguments, Scope scope)
    {
        if (arguments.Length != 1)
        {
            return RefuseCount(name, 1, arguments.Length, scope);
        }

        return new Conversion(scope.Need(type), arguments[0]);
    }

    /// <summary>
    /// A constructor takes the entity's own attributes. Published schemas also pass all of them, with or without those
    /// that it derives.
    /// </summary>
    private static Expression Construct(Token name, Entity entity, Expression[] arguments, Scope scope)
    {
        EntityAttribute[] own = [.. entity.OwnStored];
        EntityAttribute[] all = [.. entity.Stored];
        EntityAttribute[] notDerived = Array.FindAll(all, attribute =>
            entity.InForce(attribute).Kind == AttributeKind.Explicit
        );
        EntityAttribute[]? meant = Array.Find([own, all, notDerived], reading => reading.Length == arguments.Length);
        if (meant is null)
        {
            return RefuseCount(name, own.Length, arguments.Length, scope);
        }

        return new Construction(entity, [.. meant.Zip(arguments)]);
    }
}
