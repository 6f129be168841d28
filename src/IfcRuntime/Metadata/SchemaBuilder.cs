using System.ComponentModel;
using IfcCodegen.Metadata;

namespace IfcCodegen.CompilerServices;

/// <summary>
/// Takes down what generated code states about a schema as a whole: its global rules and its release map.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SchemaBuilder
{
    private readonly StepSchema _schema;

    internal SchemaBuilder(StepSchema schema) => _schema = schema;

    internal List<SchemaRule> Rules { get; } = [];

    internal string[] ReleasePrefixes { get; private set; } = [];

    internal List<AttributeRename> Renames { get; } = [];

    internal List<RecordOrder> Orders { get; } = [];

    internal string? XmlNamespaceUri { get; private set; }

    internal string? XmlCompactRoot { get; private set; }

    internal List<(int Attribute, XmlPlacement Placement)> XmlPlacements { get; } = [];

    internal List<QualifiedName> TypeNames { get; } = [];

    internal Func<string, string?>? SentenceOfRule { get; private set; }

    /// <summary>One clause of a global RULE, with the entities that it is for.</summary>
    public void GlobalRule(string rule, string label, RuleBody body, int[] entities, string text) =>
        Rules.Add(new SchemaRule(FindingKind.Global, rule, label, text) { Body = body, EntityIds = entities });

    /// <summary>The same as release 0.1.0 generates it, with the names of the entities between spaces.</summary>
    public void GlobalRule(string rule, string label, RuleBody body, string entities, string text)
    {
        string[] names = entities.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        GlobalRule(rule, label, body, Array.ConvertAll(names, name => _schema.FindType(name)!.Id), text);
    }

    /// <summary>
    /// One of the names that TYPEOF gives a declaration which is renamed, or whose name another schema uses for
    /// something else. In that case it is ambiguous without its schema.
    /// </summary>
    public void TypeName(int type, string schema, string name, bool isAmbiguous) =>
        TypeNames.Add(new QualifiedName(type, schema, name, isAmbiguous));

    /// <summary>The schema is partial, and reads the files whose schema name starts with one of these.</summary>
    public void Releases(params string[] prefixes) => ReleasePrefixes = prefixes;

    /// <summary>A release may have the attribute under another name.</summary>
    public void Rename(int attribute, string otherName) => Renames.Add(new AttributeRename(attribute, otherName));

    /// <summary>
    /// The attribute at each position of an entity's records in one release, with -1 for one that this schema lacks.
    /// </summary>
    public void Order(string release, int entity, params int[] attributes) =>
        Orders.Add(new RecordOrder(release, entity, attributes));

    /// <summary>The namespace of the schema's XML.</summary>
    public void XmlNamespace(string uri) => XmlNamespaceUri = uri;

    /// <summary>The schema's XML has the compact form, under a root element of this name.</summary>
    public void XmlCompact(string root) => XmlCompactRoot = root;

    /// <summary>
    /// An attribute has a place of its own in the schema's XML. Inverses are written in the order of these calls.
    /// </summary>
    public void XmlPlace(int attribute, XmlPlacement placement) => XmlPlacements.Add((attribute, placement));

    /// <summary>Gives for a rule's name the sentence that explains it, with its placeholders, or null.</summary>
    public void Explanations(Func<string, string?> sentenceOfRule) => SentenceOfRule = sentenceOfRule;

    internal sealed record QualifiedName(int Type, string Schema, string Name, bool IsAmbiguous);

    internal sealed record AttributeRename(int Attribute, string OtherName);

    internal sealed record RecordOrder(string Release, int Entity, int[] Attributes);
}
