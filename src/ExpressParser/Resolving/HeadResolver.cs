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
                entity.Supertypes.AddRange(
                    syntax
                        .Supertypes.Select(name => scope.Require<Entity>(name, "an entity", entity))
                        .OfType<Entity>()
                        .Distinct()
                );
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
                select.OwnMembers.AddRange(
                    syntax
                        .Items.Select(name => scope.Require<TypeDeclaration>(name, "a type or an entity", select))
                        .OfType<TypeDeclaration>()
                );
                break;
            case (Constant constant, ConstantSyntax syntax):
                constant.Type = types.Resolve(syntax.Type, scope, constant);
                break;
            case (Algorithm algorithm, _):
                ResolveAlgorithm(algorithm);
                break;
        }
    }

    /// <summary>The parameters, constants and locals of an algorithm, in that order.</summary>
    public static IEnumerable<VariableSyntax> VariablesOf(Algorithm algorithm) =>
        [
            .. (algorithm.Syntax as AlgorithmSyntax)?.Parameters ?? [],
            .. Declarer
                .BodyOf(algorithm)
                .Declarations.OfType<ConstantSyntax>()
                .Select(constant => new VariableSyntax(constant.Name, constant.Type, false, constant.Value)),
            .. Declarer.BodyOf(algorithm).Locals,
        ];

    private void ResolveAlgorithm(Algorithm algorithm)
    {
        var syntax = algorithm.Syntax as AlgorithmSyntax;
        int parameterCount = syntax?.Parameters.Count ?? 0;
        _ = Unrepeated(syntax?.Parameters ?? [], parameter => parameter.Name, $"'{algorithm}'");
        foreach (VariableSyntax variable in VariablesOf(algorithm))
        {
            bool isParameter = algorithm.Parameters.Count < parameterCount;
            (isParameter ? algorithm.Parameters : algorithm.Locals).Add(
                new Variable(variable.Name.Text, types.Resolve(variable.Type, scope, algorithm))
                {
                    IsVar = variable.IsVar && isParameter && algorithm.Kind == AlgorithmKind.Procedure,
                }
            );
        }

        algorithm.Result = syntax?.Result is { } result ? types.Resolve(result, scope, algorithm) : SimpleType.Generic;
        algorithm.Entities.AddRange(
            ((algorithm.Syntax as RuleSyntax)?.Entities ?? [])
                .Select(name => scope.Require<Entity>(name, "an entity", algorithm))
                .OfType<Entity>()
        );
        foreach (Algorithm nested in Unrepeated(algorithm.Nested, nested => nested.Syntax.Name, $"'{algorithm}'"))
        {
            algorithm.Needs.Add(nested);
            ResolveAlgorithm(nested);
        }
    }

    private List<T> Unrepeated<T>(IEnumerable<T> items, Func<T, Token> nameOf, string owner)
    {
        var seen = new HashSet<string>();
        var kept = new List<T>();
        foreach (T item in items)
        {
            if (seen.Add(nameOf(item).Key))
            {
                kept.Add(item);
            }
            else
            {
                scope.Report(DiagnosticKind.Duplicate, nameOf(item), $"{owner} already has a '{nameOf(item)}'.");
            }
        }

        return kept;
    }
}
