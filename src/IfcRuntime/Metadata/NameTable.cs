namespace IfcCodegen.Metadata;

/// <summary>
/// The declarations of a schema by id. The generator lists them a line each: a letter for the kind (Entity, Defined,
/// eNumeration, Select), the schema's name, and the C# name where that differs.
/// </summary>
internal sealed class NameTable
{
    private readonly string[] _lines;
    private readonly string[] _names;
    private readonly Dictionary<string, int> _byName;
    private Dictionary<string, int>? _byClassName;

    public NameTable(string listing)
    {
        _lines = listing.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        _names = new string[_lines.Length];
        _byName = new Dictionary<string, int>(_lines.Length, StringComparer.OrdinalIgnoreCase);
        for (int id = 0; id < _lines.Length; id++)
        {
            int end = _lines[id].IndexOf(' ', 2);
            _names[id] = end < 0 ? _lines[id][2..] : _lines[id][2..end];
            _byName[_names[id]] = id;
        }
    }

    public int Count => _names.Length;

    public string NameAt(int id) => _names[id];

    public char KindAt(int id) => _lines[id][0];

    public bool TryFind(string name, out int id) => _byName.TryGetValue(name, out id);

    public bool TryFindClass(string className, out int id) =>
        (_byClassName ??= IndexClassNames()).TryGetValue(className, out id);

    private Dictionary<string, int> IndexClassNames()
    {
        var ids = new Dictionary<string, int>(_lines.Length, StringComparer.Ordinal);
        for (int id = 0; id < _lines.Length; id++)
        {
            ids[_lines[id][(_lines[id].LastIndexOf(' ') + 1)..]] = id;
        }

        return ids;
    }
}
