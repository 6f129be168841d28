using ExpressParser.Model;
using ExpressParser.Syntax;

namespace ExpressParser.Resolving;

/// <summary>Makes visible in each schema what it takes with USE FROM and REFERENCE FROM.</summary>
internal static class InterfaceResolver
{
    public static void Resolve(List<SchemaScope> schemas)
    {
        List<Link> links = FindLinks(schemas);

        // A schema may pass on what it took, and schemas may take from each other, so this goes on until nothing is
        // new.
        int newNames;
        do
        {
            newNames = 0;
            foreach (Link link in links)
            {
                newNames += Take(link);
            }
        } while (newNames > 0);

        foreach (SchemaScope schema in schemas)
        {
            FindReachable(schema, links);
        }

        foreach (Link link in links.Where(link => !link.Source.Syntax.HasErrors))
        {
            Check(link);
        }
    }

    private static List<Link> FindLinks(List<SchemaScope> schemas)
    {
        var links = new List<Link>();
        foreach (SchemaScope schema in schemas)
        {
            IEnumerable<SchemaScope> others = schemas.Where(other => other != schema);
            foreach (InterfaceSyntax clause in schema.Syntax.Declarations.OfType<InterfaceSyntax>())
            {
                // Two files may hold versions of one schema, so one in the same file wins.
                SchemaScope? source = others
                    .Where(other => other.Syntax.Name.Key == clause.Name.Key)
                    .MaxBy(other => other.Syntax.File == schema.Syntax.File);
                if (source is null)
                {
                    string hint = NearName.Hint(clause.Name.Text, others.Select(other => other.Syntax.Name.Text));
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

        return links;
    }

    /// <summary>Makes visible what a link offers, and gives the number of names that are new.</summary>
    private static int Take(Link link)
    {
        Dictionary<string, Declaration> visible = link.Taker.Visible;
        int countBefore = visible.Count;
        foreach ((string name, Declaration declaration) in Offered(link))
        {
            visible.TryAdd(name, declaration);
        }

        return visible.Count - countBefore;
    }

    private static IEnumerable<KeyValuePair<string, Declaration>> Offered(Link link)
    {
        Dictionary<string, Declaration> visible = link.Source.Visible;
        if (link.Clause.Items is not { } items)
        {
            return visible.Where(pair => CanTake(link.Clause, pair.Value));
        }

        return items
            .Where(item => visible.ContainsKey(item.Name.Text))
            .Select(item => KeyValuePair.Create((item.Alias ?? item.Name).Text, visible[item.Name.Text]));
    }

    /// <summary>A breadth-first search along the links.</summary>
    private static void FindReachable(SchemaScope schema, List<Link> links)
    {
        List<SchemaScope> reachable = schema.Reachable;
        reachable.Add(schema);
        for (int i = 0; i < reachable.Count; i++)
        {
            foreach (Link link in links)
            {
                if (link.Taker == reachable[i] && !reachable.Contains(link.Source))
                {
                    reachable.Add(link.Source);
                }
            }
        }
    }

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
                string hint = NearName.Hint(item.Name.Text, link.Source.Visible.Keys);
                link.Taker.Report(
                    DiagnosticKind.Interface,
                    item.Name,
                    $"The schema '{link.Clause.Name}' has no '{item.Name}'.{hint}"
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
