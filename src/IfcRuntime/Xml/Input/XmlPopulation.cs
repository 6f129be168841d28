using IfcCodegen.Metadata;
using IfcCodegen.Scanning;

namespace IfcCodegen.Xml;

/// <summary>
/// The instances that have been read from a file's XML, and the references that its nesting stands for.
/// </summary>
internal sealed class XmlPopulation(XmlNotes notes)
{
    private readonly List<XmlRecord> _records = [];
    private readonly List<(string Text, long Line)> _exactRecords = [];
    private readonly List<Nesting> _nestings = [];

    public InstanceNames Names { get; } = new();

    /// <summary>The elements and XML attributes whose names the schema lacks.</summary>
    public int UnknownNameCount { get; set; }

    public XmlRecord Add(EntityType type, string? id)
    {
        var record = new XmlRecord(type, Names.Define(id, notes.Line), notes.Line);
        _records.Add(record);
        return record;
    }

    public void AddExact(string text)
    {
        Names.Reserve(text);
        _exactRecords.Add((text, notes.Line));
    }

    /// <summary>An instance stands under an inverse attribute of another, and so refers to that one.</summary>
    public void AddNesting(XmlRecord host, EntityAttribute inverse, string referrer) =>
        _nestings.Add(new Nesting(host.Name, inverse, referrer, notes.Line));

    /// <summary>The records in the order of their numbers, each with the line of its element.</summary>
    public IEnumerable<(string Text, long Line)> Finish()
    {
        ApplyNestings();
        foreach ((string id, long line, string name) in Names.Undefined)
        {
            notes.Add(
                line,
                Severity.Warning,
                SyntaxRules.XmlContent,
                $"No element has the id '{id}'. References to it are read as {name}."
            );
        }

        IEnumerable<XmlRecord> ordered = _records.OrderBy(record => Names.NumberOf(record.Name));
        return ordered.Select(record => (Names.Resolve(record.ToText()), record.Line)).Concat(_exactRecords);
    }

    private static string WithHosts(string? list, IEnumerable<string> hosts)
    {
        // A file may state a reference both ways.
        string[] stated = list is ['(', .. var inner, ')']
            ? inner.Split(',', StringSplitOptions.RemoveEmptyEntries)
            : [];
        return $"({string.Join(',', [.. stated, .. hosts.Except(stated)])})";
    }

    private void ApplyNestings()
    {
        if (_nestings.Count == 0)
        {
            return;
        }

        var byName = new Dictionary<string, XmlRecord>(StringComparer.Ordinal);
        foreach (XmlRecord record in _records)
        {
            byName.TryAdd(record.Name, record);
        }

        foreach (
            IGrouping<(string, int), Nesting> group in _nestings.GroupBy(nesting =>
                (nesting.Referrer, nesting.Inverse.ReferringAttributeId)
            )
        )
        {
            Apply([.. group], byName.GetValueOrDefault(group.First().Referrer));
        }
    }

    /// <summary>Sets the one attribute of a referrer that all these nestings stand for.</summary>
    private void Apply(List<Nesting> nestings, XmlRecord? referrer)
    {
        Nesting first = nestings[0];
        string name = Names.Resolve(first.Referrer);
        int position = referrer?.Type.Layout.PositionOf(first.Inverse.ReferringAttributeId) ?? -1;
        if (referrer is null || position < 0)
        {
            string cause = referrer is null ? "the file lacks" : $"is no {first.Inverse.ReferringEntity}";
            notes.Add(
                first.Line,
                Severity.Error,
                SyntaxRules.XmlContent,
                $"{first.Inverse.Name} holds {name}, which {cause}."
            );
            return;
        }

        if (referrer.IsListAt(position))
        {
            referrer.Values[position] = WithHosts(referrer.Values[position], nestings.Select(nesting => nesting.Host));
            return;
        }

        referrer.Values[position] ??= first.Host;
        if (nestings.Find(nesting => nesting.Host != referrer.Values[position]) is { } other)
        {
            string message =
                $"{name} stands in {other.Inverse.Name} of {Names.Resolve(other.Host)}, but has only one {other.Inverse.InverseOf!.Name}, which is {Names.Resolve(referrer.Values[position]!)}.";
            notes.Add(other.Line, Severity.Error, SyntaxRules.XmlContent, message);
        }
    }

    private sealed record Nesting(string Host, EntityAttribute Inverse, string Referrer, long Line);
}
