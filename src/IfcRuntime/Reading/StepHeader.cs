using IfcCodegen.Reading;

namespace IfcCodegen;

/// <summary>The HEADER section of a file. A value that is missing or malformed reads as empty, and is a finding of validation.</summary>
public sealed class StepHeader
{
    internal StepHeader(List<HeaderEntry> entries) => Entries = entries;

    /// <summary>What the file holds. IFC states its model view here, as in <c>ViewDefinition [ReferenceView]</c>.</summary>
    public IReadOnlyList<string> Description
    {
        get => Texts(HeaderEntry.Description, 0);
        set => Set(HeaderEntry.Description, 0, value);
    }

    /// <summary>The edition and conformance class of Part 21, usually <c>2;1</c>.</summary>
    public string ImplementationLevel => Text(HeaderEntry.Description, 1);

    /// <summary>The file's name as its writer gave it.</summary>
    public string Name
    {
        get => Text(HeaderEntry.Name, 0);
        set => Set(HeaderEntry.Name, 0, value);
    }

    /// <summary>When the file was made, in ISO 8601. Saving does not change it.</summary>
    public string TimeStamp
    {
        get => Text(HeaderEntry.Name, 1);
        set => Set(HeaderEntry.Name, 1, value);
    }

    /// <summary>Who made the file.</summary>
    public IReadOnlyList<string> Authors
    {
        get => Texts(HeaderEntry.Name, 2);
        set => Set(HeaderEntry.Name, 2, value);
    }

    /// <summary>Whom the authors work for.</summary>
    public IReadOnlyList<string> Organizations
    {
        get => Texts(HeaderEntry.Name, 3);
        set => Set(HeaderEntry.Name, 3, value);
    }

    /// <summary>The library that wrote the file.</summary>
    public string PreprocessorVersion
    {
        get => Text(HeaderEntry.Name, 4);
        set => Set(HeaderEntry.Name, 4, value);
    }

    /// <summary>The application that the data came from.</summary>
    public string OriginatingSystem
    {
        get => Text(HeaderEntry.Name, 5);
        set => Set(HeaderEntry.Name, 5, value);
    }

    /// <summary>Who approved the file.</summary>
    public string Authorization
    {
        get => Text(HeaderEntry.Name, 6);
        set => Set(HeaderEntry.Name, 6, value);
    }

    /// <summary>The schemas that the file names. <see cref="StepModel.Schema"/> is the one that it was read with.</summary>
    public IReadOnlyList<string> SchemaIdentifiers => Texts(HeaderEntry.Schema, 0);

    internal List<HeaderEntry> Entries { get; }

    private StepValue Value(string keyword, int position) =>
        Entries.Find(entry => entry.Keyword == keyword) is { } entry && position < entry.Values.Length
            ? entry.Values[position]
            : default;

    private string Text(string keyword, int position) =>
        Value(keyword, position) is { IsString: true } value ? value.Text : "";

    private string[] Texts(string keyword, int position) =>
        Value(keyword, position) switch
        {
            { IsString: true } single => [single.Text],
            { IsAggregate: true } list =>
            [
                .. list.AsList().Where(element => element.IsString).Select(element => element.Text),
            ],
            _ => [],
        };

    private static StepValue ListOf(IReadOnlyList<string> texts) =>
        StepValue.FromElements(texts.DefaultIfEmpty("").Select(text => (StepValue)(text ?? "")));

    private void Set(string keyword, int position, string value) =>
        Replace(keyword, position, value ?? throw new ArgumentNullException(nameof(value)));

    private void Set(string keyword, int position, IReadOnlyList<string> value) =>
        Replace(keyword, position, ListOf(value ?? throw new ArgumentNullException(nameof(value))));

    /// <summary>Rewrites the whole entry from what it reads as, so that it is well formed from then on.</summary>
    private void Replace(string keyword, int position, StepValue value)
    {
        StepValue[] values =
            keyword == HeaderEntry.Name
                ?
                [
                    Name,
                    TimeStamp,
                    ListOf(Authors),
                    ListOf(Organizations),
                    PreprocessorVersion,
                    OriginatingSystem,
                    Authorization,
                ]
                : [ListOf(Description), ImplementationLevel is "" ? "2;1" : ImplementationLevel];
        values[position] = value;
        if (Entries.Find(entry => entry.Keyword == keyword) is not { } edited)
        {
            Entries.Add(edited = new HeaderEntry(keyword, values));
        }

        (edited.Values, edited.IsEdited, edited.IsDamaged) = (values, true, false);
    }
}
