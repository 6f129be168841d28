namespace IfcCodegen.Metadata;

/// <summary>
/// The declarations of a schema by id. The generator lists them a line each: a letter for the
/// <see cref="DeclarationKind"/>, the schema's name, and the C# name where that differs.
/// </summary>
internal sealed class NameTable
{
    /// <summary>Where the name starts in a line: after the kind's letter and a space.</summary>
    private const int NameStart = 2;

    private readonly string[] _lines;
    private readonly string[] _names;
    private readonly Dictionary<string, int> _byName;
    private Dictionary<string, int>? _byClassName;

    public NameTable(string listing)
    {
        _lines = listing.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        _names = new string[_lines.Length];
        _byName = new Dictionary<string, int>(_lines.Length, StringComparer.OrdinalIgnoreCase);
        for (int id = 0; id < _lines.Length; id++)
        {
            string line = _lines[id];
            int end = line.IndexOf(' ', NameStart);
            _names[id] = end < 0 ? line[NameStart..] : line[NameStart..end];
            _byName[_names[id]] = id;
        }
    }

    public int Count => _names.Length;

    public string NameAt(int id) => _names[id];

    public DeclarationKind KindAt(int id) => (DeclarationKind)_lines[id][0];

    public bool TryFind(string name, out int id) => _byName.TryGetValue(name, out id);

    public bool TryFindClass(string className, out int id)
    {
        _byClassName ??= IndexClassNames();
        return _byClassName.TryGetValue(className, out id);
    }

    private Dictionary<string, int> IndexClassNames()
    {
        var ids = new Dictionary<string, int>(_lines.Length, StringComparer.Ordinal);
        for (int id = 0; id < _lines.Length; id++)
        {
            string line = _lines[id];
            string lastWord = line[(line.LastIndexOf(' ') + 1)..];
            ids[lastWord] = id;
        }

        return ids;
    }
}
