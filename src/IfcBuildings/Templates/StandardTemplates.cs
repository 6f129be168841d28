using System.Collections.Concurrent;
using System.Reflection;
using IfcCodegen.Buildings.TemplateRows;

namespace IfcCodegen.Buildings;

/// <summary>
/// buildingSMART's templates of the property sets and quantity sets of one release. A template is read when it is first
/// asked for. Any thread may use this class.
/// </summary>
public sealed class StandardTemplates
{
    private static readonly StandardTemplates Ifc2x3 = new("IFC2X3", ["pset"]);
    private static readonly StandardTemplates Ifc4 = new("IFC4", ["pset", "qto"]);
    private static readonly StandardTemplates Ifc4x3 = new("IFC4X3", ["pset", "qto"]);

    private readonly Lazy<List<TemplateTable>?> _tables;
    private readonly ConcurrentDictionary<string, PropertySetTemplate> _parsed = new();

    /// <param name="release">As in <see cref="Release"/>.</param>
    /// <param name="readTables">Gives the tables, or null if they are missing.</param>
    internal StandardTemplates(string release, Func<List<TemplateTable>?> readTables)
    {
        Release = release;
        _tables = new Lazy<List<TemplateTable>?>(readTables);
    }

    private StandardTemplates(string release, string[] tableNames)
        : this(release, () => ReadEmbedded(release, tableNames)) { }

    /// <summary><c>IFC2X3</c>, which has no quantity sets, <c>IFC4</c> or <c>IFC4X3</c>.</summary>
    public string Release { get; }

    /// <summary>
    /// Whether the library was built with the templates. A package always is; a clone that could not get them is not.
    /// </summary>
    public bool IsAvailable => _tables.Value is not null;

    /// <summary>The names of all sets: the property sets, and then the quantity sets.</summary>
    /// <exception cref="InvalidOperationException">The templates are not <see cref="IsAvailable"/>.</exception>
    public IEnumerable<string> Names => RequiredTables().SelectMany(table => table.Names);

    /// <summary>The templates of a model's release, whatever the view. Null for a model that is not IFC.</summary>
    public static StandardTemplates? Of(StepModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        IReadOnlyList<string> named = model.Header.SchemaIdentifiers;
        return Of(model.Schema.IsPartial && named.Count > 0 ? named[0] : model.Schema.Name);
    }

    /// <summary>
    /// The templates for a schema's name, such as <c>IFC4X3_ADD2</c>. A draft or addendum has those of its release.
    /// Null for a name that is not of IFC.
    /// </summary>
    public static StandardTemplates? Of(string schemaName)
    {
        ArgumentNullException.ThrowIfNull(schemaName);
        return schemaName.Trim().ToUpperInvariant() switch
        {
            ['I', 'F', 'C', '2', ..] => Ifc2x3,
            ['I', 'F', 'C', '4', 'X', >= '3' and <= '9', ..] => Ifc4x3,
            ['I', 'F', 'C', '4', ..] => Ifc4,
            _ => null,
        };
    }

    /// <summary>The template of a name, or null if the release has no such set. Letter case counts.</summary>
    /// <exception cref="InvalidOperationException">The templates are not <see cref="IsAvailable"/>.</exception>
    public PropertySetTemplate? Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (_parsed.TryGetValue(name, out PropertySetTemplate? known))
        {
            return known;
        }

        foreach (TemplateTable table in RequiredTables())
        {
            if (table.Find(name) is { } row)
            {
                return _parsed.GetOrAdd(name, new PropertySetTemplate(row));
            }
        }

        return null;
    }

    /// <summary>
    /// For callers that can do without templates. A name that cannot be the standard's loads nothing.
    /// </summary>
    internal PropertySetTemplate? FindIfAvailable(string name)
    {
        bool hasReservedPrefix =
            name.StartsWith("Pset_", StringComparison.Ordinal) || name.StartsWith("Qto_", StringComparison.Ordinal);
        return hasReservedPrefix && IsAvailable ? Find(name) : null;
    }

    private static List<TemplateTable>? ReadEmbedded(string release, string[] tableNames)
    {
        Assembly library = typeof(StandardTemplates).Assembly;
        List<TemplateTable> tables = [];
        foreach (string tableName in tableNames)
        {
            using Stream? stream = library.GetManifestResourceStream($"{release}.{tableName}.csv");
            if (stream is null)
            {
                return null;
            }

            using var reader = new StreamReader(stream);
            tables.Add(new TemplateTable(reader.ReadToEnd()));
        }

        return tables;
    }

    private List<TemplateTable> RequiredTables() =>
        _tables.Value
        ?? throw new InvalidOperationException(
            $"The templates of {Release} are missing: IfcCodegen.Buildings was built without them. "
                + "Build it again with a network, or with IfcSchemaMirror set to a folder that holds them."
        );
}
