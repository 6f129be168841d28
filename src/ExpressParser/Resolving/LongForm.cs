using ExpressParser.Model;

namespace ExpressParser.Resolving;

/// <summary>
/// The last pass: gathers for one schema all the declarations that it needs, under names of their own.
/// </summary>
internal static class LongForm
{
    public static Schema Of(SchemaScope scope, IReadOnlyDictionary<Declaration, SchemaScope> homes)
    {
        List<Declaration> candidates = [.. scope.Reachable.SelectMany(schema => schema.Own)];
        HashSet<Declaration> included = Gather(scope.Visible.Values, candidates);

        ILookup<Declaration, string> visibleNames = scope.Visible.ToLookup(pair => pair.Value, pair => pair.Key);
        var takenNames = new HashSet<string>(scope.Visible.Keys, StringComparer.OrdinalIgnoreCase);
        var named = new List<(Declaration Declaration, string Name)>();
        foreach (Declaration declaration in candidates.Where(included.Contains))
        {
            string? visibleName = visibleNames[declaration].FirstOrDefault();
            string name = visibleName ?? FreeName(declaration, homes[declaration], takenNames);
            takenNames.Add(name);
            named.Add((declaration, name));
        }

        return new Schema(scope.Syntax, named, [.. scope.Reachable.Skip(1).Select(schema => schema.Syntax)])
        {
            QualifiedNames = QualifiedNamesOf(named, scope.Reachable),
        };
    }

    private static List<QualifiedName> QualifiedNamesOf(
        List<(Declaration Declaration, string Name)> named,
        List<SchemaScope> schemas
    )
    {
        var names = new List<QualifiedName>();
        foreach (SchemaScope schema in schemas)
        {
            foreach ((string name, Declaration declaration) in schema.Visible)
            {
                if (declaration is TypeDeclaration type)
                {
                    bool isAmbiguous = schemas.Exists(other =>
                        other.Visible.GetValueOrDefault(name) is TypeDeclaration rival && rival != type
                    );
                    names.Add(new QualifiedName(type, schema.Syntax.Name.Text, name, isAmbiguous));
                }
            }
        }

        ILookup<Declaration, QualifiedName> namesByType = names.ToLookup(Declaration (name) => name.Type);
        return [.. named.SelectMany(pair => NamesWorthListing(namesByType[pair.Declaration], pair.Name))];
    }

    private static IEnumerable<QualifiedName> NamesWorthListing(IEnumerable<QualifiedName> names, string nameHere)
    {
        bool isPlain = names.All(name =>
            !name.IsAmbiguous && name.Name.Equals(nameHere, StringComparison.OrdinalIgnoreCase)
        );
        if (isPlain)
        {
            return [];
        }

        // A name that is not ambiguous matches whatever its qualifier, so it must be listed only once.
        return names.DistinctBy(
            name => name.IsAmbiguous ? $"{name.Schema}.{name.Name}" : name.Name,
            StringComparer.OrdinalIgnoreCase
        );
    }

    /// <summary>The visible declarations with all that they need, and the candidates that constrain those.</summary>
    private static HashSet<Declaration> Gather(IEnumerable<Declaration> visible, List<Declaration> candidates)
    {
        var included = new HashSet<Declaration>();
        List<Declaration> joining = [.. visible];
        while (joining.Count > 0)
        {
            IncludeWithNeeds(joining, included);
            joining = candidates.FindAll(candidate => !included.Contains(candidate) && ComesAlong(candidate, included));
        }

        return included;
    }

    private static void IncludeWithNeeds(List<Declaration> declarations, HashSet<Declaration> included)
    {
        var pending = new Stack<Declaration>(declarations);
        while (pending.Count > 0)
        {
            Declaration next = pending.Pop();
            bool isNew = included.Add(next);
            if (!isNew)
            {
                continue;
            }

            foreach (Declaration needed in next.Needs)
            {
                pending.Push(needed);
            }
        }
    }

    /// <summary>
    /// A rule or a constraint of another schema comes along once all the entities that it is for are here.
    /// </summary>
    private static bool ComesAlong(Declaration declaration, HashSet<Declaration> included) =>
        declaration switch
        {
            Algorithm { Kind: AlgorithmKind.Rule } rule => rule.Entities.TrueForAll(included.Contains),
            SubtypeConstraint { Entity: { } entity } => included.Contains(entity),
            _ => false,
        };

    /// <summary>The declaration's own name, with its schema's in front as often as it takes to be free.</summary>
    private static string FreeName(Declaration declaration, SchemaScope home, HashSet<string> takenNames)
    {
        string name = declaration.Name;
        while (takenNames.Contains(name))
        {
            name = $"{home.Syntax.Name.Text}_{name}";
        }

        return name;
    }
}
