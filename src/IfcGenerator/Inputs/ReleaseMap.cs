using ExpressParser;
using ExpressParser.Model;

namespace IfcGenerator.Inputs;

/// <summary>
/// How the releases that a partial schema reads differ from it. docs/core-schema.md gives the format.
/// </summary>
internal sealed class ReleaseMap
{
    /// <summary>Stands for a position of the other release that this schema has no attribute for.</summary>
    private const string Unmapped = "-";

    public List<string> Prefixes { get; } = [];

    public List<(EntityAttribute Attribute, string OtherName)> Renames { get; } = [];

    public List<(string Release, Entity Entity, EntityAttribute?[] Attributes)> Orders { get; } = [];

    public static ReleaseMap Parse(SourceFile? file, Schema schema, List<Diagnostic> diagnostics)
    {
        var map = new ReleaseMap();
        if (file is null)
        {
            return map;
        }

        foreach (EntryLine entry in EntryLine.In(file))
        {
            string? fault = map.Add(entry.Words, schema);
            if (fault is not null)
            {
                diagnostics.Add(entry.Fault(GeneratorDiagnostics.Map, fault));
            }
        }

        return map;
    }

    /// <summary>Null, or what is wrong with the entry.</summary>
    private string? Add(string[] words, Schema schema)
    {
        switch (words)
        {
            case ["RELEASES", _, ..]:
                Prefixes.AddRange(words[1..]);
                return null;
            case ["RENAME", string qualifiedName, string otherName]:
                return AddRename(qualifiedName, otherName, schema);
            case ["ORDER", string releases, string entityName, .. string[] attributeNames]:
                return AddOrder(releases.Split(','), entityName, attributeNames, schema);
            default:
                return "An entry reads 'RELEASES prefix...', 'RENAME Entity.Attribute OtherName' "
                    + "or 'ORDER releases Entity attribute...'.";
        }
    }

    private string? AddRename(string qualifiedName, string otherName, Schema schema)
    {
        EntityAttribute? attribute = SchemaLookup.AttributeNamed(qualifiedName, schema);
        if (attribute is null)
        {
            return $"The schema has no attribute '{qualifiedName}'.";
        }

        Renames.Add((attribute, otherName));
        return null;
    }

    private string? AddOrder(string[] releases, string entityName, string[] attributeNames, Schema schema)
    {
        if (SchemaLookup.EntityNamed(entityName, schema) is not { } entity)
        {
            return $"The schema has no entity '{entityName}'.";
        }

        string? unknown = Array.Find(attributeNames, name => name != Unmapped && entity.FindAttribute(name) is null);
        if (unknown is not null)
        {
            return $"'{entity}' has no attribute '{unknown}'.";
        }

        EntityAttribute?[] attributes = Array.ConvertAll(attributeNames, entity.FindAttribute);
        foreach (string release in releases)
        {
            Orders.Add((release.ToUpperInvariant(), entity, attributes));
        }

        return null;
    }
}
