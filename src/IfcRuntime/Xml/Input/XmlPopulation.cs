using System.Text;
using IfcCodegen.Metadata;
using IfcCodegen.Scanning;

namespace IfcCodegen.Xml;

/// <summary>
/// The instances that have been read from a file's XML, and the references that its nesting stands for.
/// </summary>
internal sealed class XmlPopulation
{
    private readonly XmlNotes _notes;
    private readonly RecordShelf _shelf;
    private readonly List<(string Text, long Line)> _exactRecords = [];
    private readonly List<Nesting> _nestings = [];

    public XmlPopulation(XmlNotes notes)
    {
        _notes = notes;
        _shelf = new RecordShelf(Names);
    }

    public InstanceNames Names { get; } = new();

    /// <summary>The elements and XML attributes whose names the schema lacks.</summary>
    public int UnknownNameCount { get; set; }

    /// <summary>An output with room for all the records, unless their final names and nestings add very much.</summary>
    public Part21Output NewOutput()
    {
        const int FrameStatements = 8;
        const int SpareBytesPerStatement = 8;
        int statements = _shelf.Count + _exactRecords.Count + FrameStatements;
        return new Part21Output(statements, _shelf.Length + ((long)statements * SpareBytesPerStatement));
    }

    public XmlRecord Start(EntityType type, string? id) => new(type, Names.Define(id, _notes.Line), _notes.Line);

    /// <summary>Takes a record whose element has ended, and gives the reference to it.</summary>
    public string Add(XmlRecord record)
    {
        _shelf.Put(record);
        return record.Name;
    }

    public void AddExact(string text)
    {
        Names.Reserve(text);
        _exactRecords.Add((text, _notes.Line));
    }

    /// <summary>An instance stands under an inverse attribute of another, and so refers to that one.</summary>
    public void AddNesting(XmlRecord host, EntityAttribute inverse, string referrer) =>
        _nestings.Add(new Nesting(host.Name, inverse, referrer, _notes.Line));

    /// <summary>Writes the records in the order of their numbers, each with the line of its element.</summary>
    public void Finish(Part21Output output)
    {
        foreach ((string id, long line, string name) in Names.Undefined)
        {
            _notes.Add(
                line,
                Severity.Warning,
                SyntaxRules.XmlContent,
                $"No element has the id '{id}'. References to it are read as {name}."
            );
        }

        var unapplied = _nestings
            .GroupBy(nesting => InstanceNames.KeyOf(nesting.Referrer))
            .ToDictionary(group => group.Key);
        foreach (RecordShelf.Entry entry in _shelf.InOrder())
        {
            bool isNested = unapplied.Remove(entry.Key, out IGrouping<long, Nesting>? nestings);
            string text = isNested ? WithNestings(_shelf.Take(entry), nestings!) : _shelf.TextOf(entry);
            output.Write(Names.Resolve(text), entry.Line);
        }

        foreach (IGrouping<long, Nesting> ofMissing in unapplied.Values)
        {
            Apply([.. ofMissing], referrer: null);
        }

        foreach ((string exact, long line) in _exactRecords)
        {
            output.Write(exact, line);
        }
    }

    private static string WithHosts(string? list, IEnumerable<string> hosts)
    {
        // A file may state a reference both ways.
        string[] stated = list is ['(', .. var inner, ')']
            ? inner.Split(',', StringSplitOptions.RemoveEmptyEntries)
            : [];
        return $"({string.Join(',', [.. stated, .. hosts.Except(stated)])})";
    }

    private string WithNestings(XmlRecord referrer, IEnumerable<Nesting> nestings)
    {
        foreach (
            IGrouping<int, Nesting> ofAttribute in nestings.GroupBy(nesting => nesting.Inverse.ReferringAttributeId)
        )
        {
            Apply([.. ofAttribute], referrer);
        }

        var text = new StringBuilder();
        referrer.AppendTo(text, ',');
        return text.ToString();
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
            _notes.Add(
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
                $"{name} stands in {other.Inverse.Name} of {Names.Resolve(other.Host)}, "
                + $"but has only one {other.Inverse.InverseOf!.Name}, "
                + $"which is {Names.Resolve(referrer.Values[position]!)}.";
            _notes.Add(other.Line, Severity.Error, SyntaxRules.XmlContent, message);
        }
    }

    private sealed record Nesting(string Host, EntityAttribute Inverse, string Referrer, long Line);
}
