using ExpressParser.Model;
using ExpressParser.Syntax;

namespace ExpressParser.Resolving;

/// <summary>The first pass: an empty declaration for each name of a schema.</summary>
internal static class Declarer
{
    public static void Declare(SchemaScope scope) => Declare(scope, scope.Syntax.Declarations, null);

    private static void Declare(SchemaScope scope, IEnumerable<DeclarationSyntax> declarations, Algorithm? parent)
    {
        SourceFile file = scope.Syntax.File;
        foreach (DeclarationSyntax syntax in declarations)
        {
            Declaration? declaration = syntax switch
            {
                EntitySyntax => new Entity(syntax, file),
                TypeDeclarationSyntax { Underlying: ConstructedTypeSyntax { Token.Key: "SELECT" } } => new SelectType(
                    syntax,
                    file
                ),
                TypeDeclarationSyntax { Underlying: ConstructedTypeSyntax } => new EnumerationType(syntax, file),
                TypeDeclarationSyntax => new DefinedType(syntax, file),
                SubtypeConstraintSyntax => new SubtypeConstraint(syntax, file),
                AlgorithmSyntax or RuleSyntax => new Algorithm(syntax, file, parent),
                ConstantSyntax when parent is null => new Constant(syntax, file),

                // An interface declares nothing, and an algorithm's constants are among its variables.
                _ => null,
            };

            if (declaration is Algorithm { Parent: not null } nested)
            {
                nested.Parent.Nested.Add(nested);
            }
            else if (declaration is not null)
            {
                // A type that an algorithm declares for itself joins those of the schema.
                Add(scope, declaration);
            }

            if (declaration is Algorithm algorithm)
            {
                Declare(scope, BodyOf(algorithm).Declarations, algorithm);
            }
        }
    }

    public static AlgorithmBodySyntax BodyOf(Algorithm algorithm) =>
        (algorithm.Syntax as AlgorithmSyntax)?.Body ?? ((RuleSyntax)algorithm.Syntax).Body;

    private static void Add(SchemaScope scope, Declaration declaration)
    {
        if (scope.Visible.TryGetValue(declaration.Name, out Declaration? earlier))
        {
            int line = earlier.File.PositionOf(earlier.Syntax.Name.Offset).Line;
            scope.Report(
                DiagnosticKind.Duplicate,
                declaration.Syntax.Name,
                FormattableString.Invariant($"'{declaration}' is already declared on line {line}.")
            );
        }
        else
        {
            scope.Visible.Add(declaration.Name, declaration);
            scope.Own.Add(declaration);
        }
    }
}
