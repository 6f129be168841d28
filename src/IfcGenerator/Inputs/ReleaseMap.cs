using ExpressParser;
using ExpressParser.Model;

namespace IfcGenerator.Inputs;

/// <summary>How the releases that a partial schema reads differ from it. docs/core-schema.md gives the format.</summary>
internal sealed class ReleaseMap
{
    public List<string> Prefixes { get; } = [];

    public List<(EntityAttribute Attribute, string OtherName)> Renames { get; } = [];

    public List<(string Release, Entity Entity, EntityAttribute?[] Attributes)> Orders { get; } = [];

    public static ReleaseMap Parse(SourceFile? file, Schema schema, List<Diagnostic> diagnostics)
    {
        var map = new ReleaseMap();
        foreach (EntryLine entry in file is null ? [] : EntryLine.In(file))
        {
            if (map.Add(entry.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries), schema) is { } fault)
            {
                diagnostics.Add(entry.Fault(GeneratorDiagnostics.Map, fault));
            }
        }

        return map;
    }

    private static Entity? EntityNamed(string name, Schema schema) =>
        schema
            .Types.OfType<Entity>()
            .FirstOrDefault(entity => schema.NameOf(entity).Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Null, or what is wrong with the entry.</summary>
    private string? Add(string[] words, Schema schema)
    {
        switch (words)
        {
            case ["RELEASES", _, ..]:
                Prefixes.AddRange(words[1..]);
                return null;
            case ["RENAME", var qualified, var otherName]:
                if (
                    qualified.Split('.') is not [var owner, var name]
                    || EntityNamed(owner, schema)?.FindAttribute(name) is not { } attribute
                )
                {
                    return $"The schema has no attribute '{qualified}'.";
                }

                Renames.Add((attribute, otherName));
                return null;
            case ["ORDER", var releases, var entityName, .. var names]:
                if (EntityNamed(entityName, schema) is not { } entity)
                {
                    return $"The schema has no entity '{entityName}'.";
                }

                if (Array.Find(names, name => name != "-" && entity.FindAttribute(name) is null) is { } unknown)
                {
                    return $"'{entity}' has no attribute '{unknown}'.";
                }

                Orders.AddRange(
                    releases
                        .Split(',')
                        .Select(release =>
                            (release.ToUpperInvariant(), entity, Array.ConvertAll(names, entity.FindAttribute))
                        )
                );
                return null;
            default:
                return "An entry reads 'RELEASES prefix...', 'RENAME Entity.Attribute OtherName' or 'ORDER releases Entity attribute...'.";
        }
    }
}
