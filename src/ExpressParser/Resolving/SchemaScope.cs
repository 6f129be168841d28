using ExpressParser.Model;
using ExpressParser.Syntax;

namespace ExpressParser.Resolving;

/// <summary>
/// One schema while it is being resolved: its declarations, the names that it can see, and its faults.
/// </summary>
internal sealed class SchemaScope(SchemaSyntax syntax, List<Diagnostic> diagnostics)
{
    private ILookup<string, EnumerationType>? _items;

    public SchemaSyntax Syntax => syntax;

    public List<Declaration> Own { get; } = [];

    /// <summary>Its own declarations and the explicitly interfaced ones, by their names here.</summary>
    public Dictionary<string, Declaration> Visible { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>This schema, then those that it takes from, directly or not.</summary>
    public List<SchemaScope> Reachable { get; } = [];

    public bool HasErrors { get; private set; } = syntax.HasErrors;

    /// <summary>
    /// The enumerations that have an item. Those of interfaced attributes count too, though the schema cannot name
    /// them.
    /// </summary>
    public IEnumerable<EnumerationType> EnumerationsWith(string item) => Items[item];

    public IEnumerable<string> ItemNames => Items.Select(group => group.Key);

    private ILookup<string, EnumerationType> Items =>
        _items ??= Reachable
            .SelectMany(schema => schema.Own)
            .OfType<EnumerationType>()
            .SelectMany(type => type.OwnItems, (type, item) => (type, item))
            .ToLookup(pair => pair.item, pair => pair.type, StringComparer.OrdinalIgnoreCase);

    public void Report(DiagnosticKind kind, Token token, string message)
    {
        HasErrors |= kind.IsError;
        diagnostics.Add(Diagnostic.At(kind, syntax.File, token, message));
    }

    /// <summary>The declaration that a name must be, or null after an error.</summary>
    public T? Require<T>(Token name, string what, Declaration user)
        where T : Declaration
    {
        if (Visible.GetValueOrDefault(name.Text) is T found)
        {
            user.Needs.Add(found);
            return found;
        }

        string message = Visible.ContainsKey(name.Text)
            ? $"'{name}' is not {what}."
            : $"'{name}' is not declared, and {what} is expected here.{NearName.Hint(name.Text, NamesOf<T>())}";
        Report(DiagnosticKind.UnknownType, name, message);
        return null;
    }

    /// <summary>The visible names of one kind of declaration.</summary>
    public IEnumerable<string> NamesOf<T>()
        where T : Declaration => Visible.Where(pair => pair.Value is T).Select(pair => pair.Key);

    /// <summary>
    /// The type that a string such as <c>'SCHEMA.TYPE'</c> names. A qualifier that names no schema is passed over.
    /// </summary>
    public TypeDeclaration? TypeInString(string? qualifier, string name) =>
        Reachable
            .OrderByDescending(schema => schema.Syntax.Name.Text.Equals(qualifier, StringComparison.OrdinalIgnoreCase))
            .Select(schema => schema.Visible.GetValueOrDefault(name))
            .OfType<TypeDeclaration>()
            .FirstOrDefault();
}
