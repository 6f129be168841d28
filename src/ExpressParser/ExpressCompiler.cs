using ExpressParser.Binding;
using ExpressParser.Model;
using ExpressParser.Parsing;
using ExpressParser.Resolving;
using ExpressParser.Syntax;

namespace ExpressParser;

/// <param name="Schemas">Those that have no error, and take nothing from one that has.</param>
/// <param name="Diagnostics">In the order of their files and places.</param>
internal sealed record Compilation(IReadOnlyList<Schema> Schemas, IReadOnlyList<Diagnostic> Diagnostics);

/// <summary>Turns EXPRESS text into resolved schemas.</summary>
internal static class ExpressCompiler
{
    public static Compilation Compile(IReadOnlyList<SourceFile> files, CancellationToken cancellation = default) =>
        DeepStack.Run(() => RunPasses(files, cancellation));

    private static Compilation RunPasses(IReadOnlyList<SourceFile> files, CancellationToken cancellation)
    {
        var diagnostics = new List<Diagnostic>();
        List<SchemaScope> all = Parse(files, diagnostics, cancellation);
        foreach (SchemaScope schema in all)
        {
            Declarer.Declare(schema);
        }

        InterfaceResolver.Resolve(all);

        // With a declaration lost to a syntax error or a failed interface, every use of it would be reported as well.
        List<SchemaScope> whole = all.FindAll(schema =>
            !schema.Reachable.Exists(other => HasLostDeclarations(other, diagnostics))
        );
        Dictionary<Declaration, SchemaScope> homes = HomesOf(whole);
        var types = new TypeResolver();
        ResolveStructure(homes, types);
        Bind(whole.FindAll(IsSound), homes.Keys, types, cancellation);

        // Binding finds errors too, so fewer schemas may be sound now.
        IEnumerable<Schema> schemas = whole.Where(IsSound).Select(schema => LongForm.Of(schema, homes));
        IEnumerable<Diagnostic> ordered = diagnostics
            .Distinct()
            .OrderBy(diagnostic => diagnostic.File.Path, StringComparer.Ordinal)
            .ThenBy(diagnostic => diagnostic.Offset);
        return new Compilation([.. schemas], [.. ordered]);
    }

    private static List<SchemaScope> Parse(
        IReadOnlyList<SourceFile> files,
        List<Diagnostic> diagnostics,
        CancellationToken cancellation
    )
    {
        var schemas = new List<SchemaScope>();
        var names = new HashSet<(SourceFile File, string Key)>();
        foreach (SourceFile file in files)
        {
            foreach (SchemaSyntax syntax in new FileParser(file, diagnostics, cancellation).ParseSchemas())
            {
                var schema = new SchemaScope(syntax, diagnostics);
                schemas.Add(schema);
                bool isNew = names.Add((file, syntax.Name.Key));
                if (!isNew)
                {
                    schema.Report(
                        DiagnosticKind.Duplicate,
                        syntax.Name,
                        $"The file already has a schema '{syntax.Name}'."
                    );
                }
            }
        }

        return schemas;
    }

    private static bool IsSound(SchemaScope schema) => !schema.Reachable.Exists(other => other.HasErrors);

    private static bool HasLostDeclarations(SchemaScope schema, List<Diagnostic> diagnostics)
    {
        if (schema.Syntax.HasErrors)
        {
            return true;
        }

        return schema.HasErrors
            && diagnostics.Exists(found => found.Kind == DiagnosticKind.Interface && found.File == schema.Syntax.File);
    }

    /// <summary>The schema that declares each declaration.</summary>
    private static Dictionary<Declaration, SchemaScope> HomesOf(List<SchemaScope> schemas)
    {
        var homes = new Dictionary<Declaration, SchemaScope>();
        foreach (SchemaScope schema in schemas)
        {
            foreach (Declaration declaration in schema.Own)
            {
                homes.Add(declaration, schema);
            }
        }

        return homes;
    }

    private static void Bind(
        List<SchemaScope> schemas,
        IReadOnlyCollection<Declaration> declarations,
        TypeResolver types,
        CancellationToken cancellation
    )
    {
        IEnumerable<EntityAttribute> attributes = declarations.OfType<Entity>().SelectMany(entity => entity.Attributes);
        var attributeNames = attributes.Select(attribute => attribute.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (SchemaScope schema in schemas)
        {
            var binder = new DeclarationBinder(schema, types, attributeNames);
            foreach (Declaration declaration in schema.Own)
            {
                cancellation.ThrowIfCancellationRequested();
                binder.Bind(declaration);
            }
        }

        foreach ((Bound bound, _) in declarations.SelectMany(types.BoundsIn))
        {
            bound.Constant = ConstantFolder.Fold(bound.Value);
        }
    }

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
        foreach (Entity entity in entities)
        {
            new EntityResolver(homes[entity], types).ResolveAttributes(entity);
        }

        foreach (Entity entity in entities)
        {
            new EntityResolver(homes[entity], types).ResolveClauses(entity);
        }

        foreach (SubtypeConstraint constraint in homes.Keys.OfType<SubtypeConstraint>())
        {
            new EntityResolver(homes[constraint], types).ResolveConstraint(constraint);
        }
    }
}
