using ExpressParser.Model;

namespace ExpressParser.Resolving;

/// <summary>The last pass: gathers for one schema all the declarations that it needs, under names of their own.</summary>
internal static class LongForm
{
    public static Schema Of(SchemaScope scope, IReadOnlyDictionary<Declaration, SchemaScope> homes)
    {
        var included = new HashSet<Declaration>();
        var pending = new Stack<Declaration>(scope.Visible.Values);
        List<Declaration> candidates = [.. scope.Reachable.SelectMany(schema => schema.Own)];
        while (pending.Count > 0)
        {
            while (pending.TryPop(out Declaration? next))
            {
                foreach (Declaration needed in included.Add(next) ? next.Needs : [])
                {
                    pending.Push(needed);
                }
            }

            // A rule or a constraint of another schema comes along once all that it is for is here.
            foreach (
                Declaration companion in candidates.Where(candidate =>
                    !included.Contains(candidate)
                    && SubjectsOf(candidate) is { } subjects
                    && subjects.TrueForAll(included.Contains)
                )
            )
            {
                pending.Push(companion);
            }
        }

        ILookup<Declaration, string> visibleNames = scope.Visible.ToLookup(pair => pair.Value, pair => pair.Key);
        var taken = new HashSet<string>(scope.Visible.Keys, StringComparer.OrdinalIgnoreCase);
        string NameOf(Declaration declaration)
        {
            if (visibleNames[declaration].FirstOrDefault() is { } visible)
            {
                return visible;
            }

            string name = declaration.Name;
            while (!taken.Add(name))
            {
                name = $"{homes[declaration].Syntax.Name.Text}_{name}";
            }

            return name;
        }

        return new Schema(
            scope.Syntax,
            [.. candidates.Where(included.Contains).Select(declaration => (declaration, NameOf(declaration)))],
            [.. scope.Reachable.Skip(1).Select(schema => schema.Syntax)]
        );
    }

    private static List<Entity>? SubjectsOf(Declaration declaration) =>
        declaration switch
        {
            Algorithm { Kind: AlgorithmKind.Rule } rule => rule.Entities,
            SubtypeConstraint { Entity: { } entity } => [entity],
            _ => null,
        };
}
