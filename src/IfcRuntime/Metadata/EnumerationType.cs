namespace IfcCodegen.Metadata;

/// <summary>An ENUMERATION.</summary>
public sealed class EnumerationType : NamedType
{
    private readonly string[] _keywords;
    private readonly Dictionary<string, int> _ordinals;

    internal EnumerationType(StepSchema schema, int id, string name)
        : base(ExpressTypeKind.Enumeration, schema, id, name)
    {
        Items = Declaration.ItemNames;
        ValueRules = [.. Rules];
        _keywords = Array.ConvertAll(Declaration.ItemNames, item => item.ToUpperInvariant());
        _ordinals = new Dictionary<string, int>(_keywords.Length, StringComparer.Ordinal);
        for (int ordinal = 0; ordinal < _keywords.Length; ordinal++)
        {
            _ordinals[_keywords[ordinal]] = ordinal;
        }
    }

    /// <summary>The items in order, as the schema spells them.</summary>
    public IReadOnlyList<string> Items { get; }

    /// <summary>The position of an upper-case item, or -1.</summary>
    internal int OrdinalOf(string keyword) => _ordinals.TryGetValue(keyword, out int ordinal) ? ordinal : -1;

    internal string KeywordAt(int ordinal) => _keywords[ordinal];
}
