using ExpressParser;
using ExpressParser.Model;

namespace IfcGenerator.Inputs;

/// <summary>How a schema's XML departs from the default form of ISO 10303-28. docs/xml.md gives the format.</summary>
internal sealed class XmlOverlay
{
    /// <summary>The members of the runtime's <c>XmlPlacement</c>, by the keyword of their entries.</summary>
    private static readonly Dictionary<string, (string Member, AttributeKind Kind)> PlacementByKeyword = new()
    {
        ["TEXT"] = ("Text", AttributeKind.Explicit),
        ["ROWS"] = ("Rows", AttributeKind.Explicit),
        ["DROPPED"] = ("Dropped", AttributeKind.Explicit),
        ["NESTED"] = ("Nested", AttributeKind.Inverse),
        ["REPEATED"] = ("Repeated", AttributeKind.Inverse),
    };

    public string? Namespace { get; private set; }

    public string? CompactRoot { get; private set; }

    public List<(EntityAttribute Attribute, string Placement)> Placements { get; } = [];

    public static XmlOverlay Parse(SourceFile? file, Schema schema, List<Diagnostic> diagnostics)
    {
        var overlay = new XmlOverlay();
        foreach (EntryLine entry in file is null ? [] : EntryLine.In(file))
        {
            string? fault = overlay.Add(entry.Words, schema);
            if (fault is not null)
            {
                diagnostics.Add(entry.Fault(GeneratorDiagnostics.XmlForm, fault));
            }
        }

        return overlay;
    }

    /// <summary>Null, or what is wrong with the entry.</summary>
    private string? Add(string[] words, Schema schema)
    {
        switch (words)
        {
            case ["NAMESPACE", string uri]:
                Namespace = uri;
                return null;
            case ["COMPACT", string root]:
                CompactRoot = root;
                return null;
            case [string keyword, string qualifiedName] when PlacementByKeyword.ContainsKey(keyword):
                return AddPlacement(keyword, qualifiedName, schema);
            default:
                return "An entry reads 'NAMESPACE uri', 'COMPACT root', or one of "
                    + $"{string.Join(", ", PlacementByKeyword.Keys)} before 'Entity.Attribute'.";
        }
    }

    private string? AddPlacement(string keyword, string qualifiedName, Schema schema)
    {
        (string member, AttributeKind kind) = PlacementByKeyword[keyword];
        EntityAttribute? attribute = SchemaLookup.AttributeNamed(qualifiedName, schema);
        if (attribute is null || attribute.Kind != kind)
        {
            return $"The schema has no {kind.ToString().ToLowerInvariant()} attribute '{qualifiedName}'.";
        }

        Placements.Add((attribute, member));
        return null;
    }
}
