using IfcCodegen.Reading;

namespace IfcCodegen;

/// <summary>
/// The HEADER section of a file. A value that is missing or malformed reads as empty, and is a finding of validation.
/// </summary>
public sealed class StepHeader
{
    private const string UsualImplementationLevel = "2;1";

    internal StepHeader(List<HeaderEntry> entries) => Entries = entries;

    /// <summary>
    /// What the file holds. IFC states its model view here, as in <c>ViewDefinition [ReferenceView]</c>.
    /// </summary>
    public IReadOnlyList<string> Description
    {
        get => Texts(HeaderField.Description);
        set => Set(HeaderField.Description, value);
    }

    /// <summary>The edition and conformance class of Part 21, usually <c>2;1</c>.</summary>
    public string ImplementationLevel => Text(HeaderField.ImplementationLevel);

    /// <summary>The file's name as its writer gave it.</summary>
    public string Name
    {
        get => Text(HeaderField.Name);
        set => Set(HeaderField.Name, value);
    }

    /// <summary>When the file was made, in ISO 8601. Saving does not change it.</summary>
    public string TimeStamp
    {
        get => Text(HeaderField.TimeStamp);
        set => Set(HeaderField.TimeStamp, value);
    }

    /// <summary>Who made the file.</summary>
    public IReadOnlyList<string> Authors
    {
        get => Texts(HeaderField.Authors);
        set => Set(HeaderField.Authors, value);
    }

    /// <summary>Whom the authors work for.</summary>
    public IReadOnlyList<string> Organizations
    {
        get => Texts(HeaderField.Organizations);
        set => Set(HeaderField.Organizations, value);
    }

    /// <summary>The library that wrote the file.</summary>
    public string PreprocessorVersion
    {
        get => Text(HeaderField.PreprocessorVersion);
        set => Set(HeaderField.PreprocessorVersion, value);
    }

    /// <summary>The application that the data came from.</summary>
    public string OriginatingSystem
    {
        get => Text(HeaderField.OriginatingSystem);
        set => Set(HeaderField.OriginatingSystem, value);
    }

    /// <summary>Who approved the file.</summary>
    public string Authorization
    {
        get => Text(HeaderField.Authorization);
        set => Set(HeaderField.Authorization, value);
    }

    /// <summary>
    /// The schemas that the file names. <see cref="StepModel.Schema"/> is the one that it was read with.
    /// </summary>
    public IReadOnlyList<string> SchemaIdentifiers => Texts(HeaderField.SchemaIdentifiers);

    internal List<HeaderEntry> Entries { get; }

    /// <summary>What puts the header back as it is now.</summary>
    internal Action Snapshot()
    {
        List<HeaderEntry> saved = Entries.ConvertAll(entry => entry.Copy());
        return () =>
        {
            Entries.Clear();
            Entries.AddRange(saved);
        };
    }

    private static StepValue ListOf(IReadOnlyList<string> texts) =>
        StepValue.FromElements(texts.DefaultIfEmpty("").Select(text => (StepValue)(text ?? "")));

    private HeaderEntry? Find(string keyword) => Entries.Find(entry => entry.Keyword == keyword);

    private StepValue Value(HeaderField field)
    {
        StepValue[] values = Find(field.Keyword)?.Values ?? [];
        return field.Position < values.Length ? values[field.Position] : default;
    }

    private string Text(HeaderField field) => Value(field) is { IsString: true } value ? value.Text : "";

    /// <summary>A single string where a list belongs reads as a list of one.</summary>
    internal string[] Texts(HeaderField field)
    {
        StepValue value = Value(field);
        IReadOnlyList<StepValue> elements = value.IsAggregate ? value.AsList() : [value];
        return [.. elements.Where(element => element.IsString).Select(element => element.Text)];
    }

    private void Set(HeaderField field, string value)
    {
        ArgumentNullException.ThrowIfNull(value);
        Replace(field, value);
    }

    private void Set(HeaderField field, IReadOnlyList<string> value)
    {
        ArgumentNullException.ThrowIfNull(value);
        Replace(field, ListOf(value));
    }

    /// <summary>Rewrites the whole entry from what it reads as, so that it is well formed from then on.</summary>
    private void Replace(HeaderField field, StepValue value)
    {
        StepValue[] values = field.Keyword == HeaderEntry.Name ? FileNameValues() : FileDescriptionValues();
        values[field.Position] = value;
        HeaderEntry? entry = Find(field.Keyword);
        if (entry is null)
        {
            entry = new HeaderEntry(field.Keyword, values);
            Entries.Add(entry);
        }

        entry.Values = values;
        entry.IsEdited = true;
        entry.IsDamaged = false;
    }

    private StepValue[] FileNameValues() =>
        [
            Name,
            TimeStamp,
            ListOf(Authors),
            ListOf(Organizations),
            PreprocessorVersion,
            OriginatingSystem,
            Authorization,
        ];

    private StepValue[] FileDescriptionValues() =>
        [ListOf(Description), ImplementationLevel is "" ? UsualImplementationLevel : ImplementationLevel];
}
