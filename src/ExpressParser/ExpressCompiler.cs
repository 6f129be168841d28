using ExpressParser.Binding;
using ExpressParser.Model;
using ExpressParser.Parsing;
using ExpressParser.Resolving;

namespace ExpressParser;

/// <param name="Schemas">Those that have no error, and take nothing from one that has.</param>
/// <param name="Diagnostics">In the order of their files and places.</param>
internal sealed record Compilation(IReadOnlyList<Schema> Schemas, IReadOnlyList<Diagnostic> Diagnostics);

/// <summary>Turns EXPRESS text into resolved schemas.</summary>
internal static class ExpressCompiler
{
    public static Compilation Compile(IReadOnlyList<SourceFile> files, CancellationToken cancellation = default) =>
        DeepStack.Run(() =>
        {
            var diagnostics = new List<Diagnostic>();
            List<SchemaScope> all =
            [
                .. files
                    .SelectMany(file => new FileParser(file, diagnostics, cancellation).ParseSchemas())
                    .Select(syntax => new SchemaScope(syntax, diagnostics)),
            ];
            foreach (
                SchemaScope schema in all.GroupBy(schema => (schema.Syntax.File, schema.Syntax.Name.Key))
                    .SelectMany(same => same.Skip(1))
            )
            {
                schema.Report(
                    DiagnosticKind.Duplicate,
                    schema.Syntax.Name,
                    $"The file already has a schema '{schema.Syntax.Name}'."
                );
            }

            all.ForEach(Declarer.Declare);
            InterfaceResolver.Resolve(all);

            // With a declaration lost to a syntax error or a failed interface, every use of it would be reported as well.
            List<SchemaScope> whole = all.FindAll(schema =>
                !schema.Reachable.Exists(other =>
                    other.Syntax.HasErrors || diagnostics.Exists(found => IsInterfaceFault(found, other))
                )
            );
            Dictionary<Declaration, SchemaScope> homes = whole
                .SelectMany(schema => schema.Own, (schema, declaration) => (schema, declaration))
                .ToDictionary(pair => pair.declaration, pair => pair.schema);
            var types = new TypeResolver();
            ResolveStructure(homes, types);

            List<SchemaScope> sound = whole.FindAll(schema => !schema.Reachable.Exists(other => other.HasErrors));
            var attributeNames = new HashSet<string>(
                homes.Keys.OfType<Entity>().SelectMany(entity => entity.Attributes, (_, attribute) => attribute.Name),
                StringComparer.OrdinalIgnoreCase
            );
            foreach (SchemaScope schema in sound)
            {
                var binder = new DeclarationBinder(schema, types, attributeNames);
                foreach (Declaration declaration in schema.Own)
                {
                    cancellation.ThrowIfCancellationRequested();
                    binder.Bind(declaration);
                }
            }

            foreach ((Bound bound, _) in homes.Keys.SelectMany(types.BoundsIn))
            {
                bound.Constant = ConstantFolder.Fold(bound.Value);
            }

            return new Compilation(
                [
                    .. sound
                        .Where(schema => !schema.Reachable.Exists(other => other.HasErrors))
                        .Select(schema => LongForm.Of(schema, homes)),
                ],
                [
                    .. diagnostics
                        .Distinct()
                        .OrderBy(diagnostic => diagnostic.File.Path, StringComparer.Ordinal)
                        .ThenBy(diagnostic => diagnostic.Offset),
                ]
            );
        });

    private static bool IsInterfaceFault(Diagnostic diagnostic, SchemaScope schema) =>
        schema.HasErrors && diagnostic.Kind == DiagnosticKind.Interface && diagnostic.File == schema.Syntax.File;

    private static void ResolveStructure(Dictionary<Declaration, SchemaScope> homes, TypeResolver types)
    {
        foreach ((Declaration declaration, SchemaScope home) in homes)
        {
            new HeadResolver(home, types).Resolve(declaration);
        }

        var cycles = new CycleBreaker(homes);
        foreach (TypeDeclaration type in homes.Keys.OfType<TypeDeclaration>())
        {
            cycles.Visit(type);
        }

        List<Entity> entities = [.. cycles.Ordered.OfType<Entity>()];
        entities.ForEach(entity => new EntityResolver(homes[entity], types).ResolveAttributes(entity));
        entities.ForEach(entity => new EntityResolver(homes[entity], types).ResolveClauses(entity));
        foreach (SubtypeConstraint constraint in homes.Keys.OfType<SubtypeConstraint>())
        {
            new EntityResolver(homes[constraint], types).ResolveConstraint(constraint);
        }
    }
}
