using ExpressParser.Model;
using ExpressParser.Syntax;

namespace ExpressParser.Resolving;

/// <summary>Makes visible in each schema what it takes with USE FROM and REFERENCE FROM.</summary>
internal static class InterfaceResolver
{
    public static void Resolve(List<SchemaScope> schemas)
    {
        var links = new List<Link>();
        foreach (SchemaScope schema in schemas)
        {
            foreach (InterfaceSyntax clause in schema.Syntax.Declarations.OfType<InterfaceSyntax>())
            {
                // Two files may hold versions of one schema, so the nearest counts.
                SchemaScope? source = schemas
                    .Where(other => other.Syntax.Name.Key == clause.Name.Key && other != schema)
                    .MaxBy(other => other.Syntax.File == schema.Syntax.File);
                if (source is null)
                {
                    string hint = NearName.Hint(
                        clause.Name.Text,
                        schemas.Where(other => other != schema).Select(other => other.Syntax.Name.Text)
                    );
                    schema.Report(
                        DiagnosticKind.Interface,
                        clause.Name,
                        $"No .exp file of the project has a schema '{clause.Name}'.{hint}"
                    );
                }
                else
                {
                    links.Add(new Link(schema, clause, source));
                }
            }
        }

        // A schema may pass on what it took, and schemas may take from each other, so this goes on until nothing is new.
        while (
            links.Sum(link => Offered(link).Count(pair => link.Taker.Visible.TryAdd(pair.Name, pair.Declaration))) > 0
        ) { }

        foreach (SchemaScope schema in schemas)
        {
            schema.Reachable.Add(schema);
            for (int i = 0; i < schema.Reachable.Count; i++)
            {
                schema.Reachable.AddRange([
                    .. links
                        .Where(link => link.Taker == schema.Reachable[i])
                        .Select(link => link.Source)
                        .Except(schema.Reachable),
                ]);
            }
        }

        links.FindAll(link => !link.Source.Syntax.HasErrors).ForEach(Check);
    }

    private static List<(string Name, Declaration Declaration)> Offered(Link link) =>
        link.Clause.Items is { } items
            ?
            [
                .. items
                    .Where(item => link.Source.Visible.ContainsKey(item.Name.Text))
                    .Select(item => ((item.Alias ?? item.Name).Text, link.Source.Visible[item.Name.Text])),
            ]
            :
            [
                .. link
                    .Source.Visible.Where(pair => CanTake(link.Clause, pair.Value))
                    .Select(pair => (pair.Key, pair.Value)),
            ];

    private static bool CanTake(InterfaceSyntax clause, Declaration declaration) =>
        declaration is TypeDeclaration
        || (!clause.IsUse && declaration is Constant or Algorithm { Kind: not AlgorithmKind.Rule });

    private static void Check(Link link)
    {
        foreach (InterfaceItemSyntax item in link.Clause.Items ?? [])
        {
            Token local = item.Alias ?? item.Name;
            if (!link.Source.Visible.TryGetValue(item.Name.Text, out Declaration? declaration))
            {
                link.Taker.Report(
                    DiagnosticKind.Interface,
                    item.Name,
                    $"The schema '{link.Clause.Name}' has no '{item.Name}'.{NearName.Hint(item.Name.Text, link.Source.Visible.Keys)}"
                );
            }
            else if (link.Taker.Visible[local.Text] != declaration)
            {
                link.Taker.Report(
                    DiagnosticKind.Duplicate,
                    local,
                    $"'{local}' already means something else in this schema. Take it under another name with AS."
                );
            }
        }
    }

    private sealed record Link(SchemaScope Taker, InterfaceSyntax Clause, SchemaScope Source);
}
