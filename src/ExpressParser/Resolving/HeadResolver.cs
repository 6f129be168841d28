using ExpressParser.Model;
using ExpressParser.Syntax;

namespace ExpressParser.Resolving;

/// <summary>The second pass: what each declaration is based on, and the types in its head.</summary>
internal sealed class HeadResolver(SchemaScope scope, TypeResolver types)
{
    public void Resolve(Declaration declaration)
    {
        switch (declaration, declaration.Syntax)
        {
            case (Entity entity, EntitySyntax syntax):
                entity.Supertypes.AddRange(RequireAll<Entity>(syntax.Supertypes, "an entity", entity).Distinct());
                break;
            case (DefinedType defined, TypeDeclarationSyntax syntax):
                defined.Underlying = types.Resolve(syntax.Underlying, scope, defined);
                break;
            case (EnumerationType enumeration, TypeDeclarationSyntax { Underlying: ConstructedTypeSyntax syntax }):
                enumeration.BasedOn = syntax.BasedOn is null
                    ? null
                    : scope.Require<EnumerationType>(syntax.BasedOn, "an enumeration", enumeration);
                enumeration.OwnItems.AddRange(
                    Unrepeated(syntax.Items, item => item, "The enumeration").Select(item => item.Text)
                );
                break;
            case (SelectType select, TypeDeclarationSyntax { Underlying: ConstructedTypeSyntax syntax }):
                select.BasedOn = syntax.BasedOn is null
                    ? null
                    : scope.Require<SelectType>(syntax.BasedOn, "a select", select);
                select.OwnMembers.AddRange(RequireAll<TypeDeclaration>(syntax.Items, "a type or an entity", select));
                break;
            case (Constant constant, ConstantSyntax syntax):
                constant.Type = types.Resolve(syntax.Type, scope, constant);
                break;
            case (Algorithm algorithm, _):
                ResolveAlgorithm(algorithm);
                break;
        }
    }

    private static IReadOnlyList<VariableSyntax> ParametersOf(Algorithm algorithm) =>
        (algorithm.Syntax as AlgorithmSyntax)?.Parameters ?? [];

    /// <summary>The constants of an algorithm, and then its local variables.</summary>
    public static IEnumerable<VariableSyntax> LocalsOf(Algorithm algorithm)
    {
        AlgorithmBodySyntax body = Declarer.BodyOf(algorithm);
        IEnumerable<VariableSyntax> constants = body
            .Declarations.OfType<ConstantSyntax>()
            .Select(constant => new VariableSyntax(constant.Name, constant.Type, IsVar: false, constant.Value));
        return constants.Concat(body.Locals);
    }

    private void ResolveAlgorithm(Algorithm algorithm)
    {
        // Only for the report: the parameters keep their positions, repeated or not.
        _ = Unrepeated(ParametersOf(algorithm), parameter => parameter.Name, $"'{algorithm}'");
        foreach (VariableSyntax parameter in ParametersOf(algorithm))
        {
            IType type = types.Resolve(parameter.Type, scope, algorithm);
            bool isVar = parameter.IsVar && algorithm.Kind == AlgorithmKind.Procedure;
            algorithm.Parameters.Add(new Variable(parameter.Name.Text, type) { IsVar = isVar });
        }

        foreach (VariableSyntax local in LocalsOf(algorithm))
        {
            algorithm.Locals.Add(new Variable(local.Name.Text, types.Resolve(local.Type, scope, algorithm)));
        }

        if (algorithm.Syntax is AlgorithmSyntax { Result: { } result })
        {
            algorithm.Result = types.Resolve(result, scope, algorithm);
        }

        if (algorithm.Syntax is RuleSyntax rule)
        {
            algorithm.Entities.AddRange(RequireAll<Entity>(rule.Entities, "an entity", algorithm));
        }

        foreach (Algorithm nested in Unrepeated(algorithm.Nested, nested => nested.Syntax.Name, $"'{algorithm}'"))
        {
            algorithm.Needs.Add(nested);
            ResolveAlgorithm(nested);
        }
    }

    /// <summary>The declarations that some names must be, without those that are reported as wrong.</summary>
    private List<T> RequireAll<T>(IEnumerable<Token> names, string what, Declaration user)
        where T : Declaration => [.. names.Select(name => scope.Require<T>(name, what, user)).OfType<T>()];

    /// <summary>The first item of each name. The others are reported.</summary>
    private List<T> Unrepeated<T>(IEnumerable<T> items, Func<T, Token> nameOf, string owner)
    {
        var seen = new HashSet<string>();
        var kept = new List<T>();
        foreach (T item in items)
        {
            Token name = nameOf(item);
            bool isNew = seen.Add(name.Key);
            if (isNew)
            {
                kept.Add(item);
            }
            else
            {
                scope.Report(DiagnosticKind.Duplicate, name, $"{owner} already has a '{name}'.");
            }
        }

        return kept;
    }
}
