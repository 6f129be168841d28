namespace IfcCodegen.Reading;

/// <summary>One of the entries that every header must have.</summary>
internal sealed record MandatoryEntry(string Keyword, HeaderField[] Fields)
{
    public bool Accepts(StepValue[] values) =>
        values.Length == Fields.Length && Array.TrueForAll(Fields, field => field.Accepts(values[field.Position]));
}

/// <summary>What Part 21 says that a header holds.</summary>
internal static class HeaderSchema
{
    /// <summary>In the order in which a header has them.</summary>
    public static MandatoryEntry[] Mandatory { get; } =
    [
        new(HeaderEntry.Description, [HeaderField.Description, HeaderField.ImplementationLevel]),
        new(
            HeaderEntry.Name,
            [
                HeaderField.Name,
                HeaderField.TimeStamp,
                HeaderField.Authors,
                HeaderField.Organizations,
                HeaderField.PreprocessorVersion,
                HeaderField.OriginatingSystem,
                HeaderField.Authorization,
            ]
        ),
        new(HeaderEntry.Schema, [HeaderField.SchemaIdentifiers]),
    ];

    public static MandatoryEntry? Find(string keyword) => Array.Find(Mandatory, entry => entry.Keyword == keyword);

    /// <summary>The place of an entry in the header. All that are not mandatory share the last.</summary>
    public static int Rank(string keyword)
    {
        int rank = Array.FindIndex(Mandatory, entry => entry.Keyword == keyword);
        return rank < 0 ? Mandatory.Length : rank;
    }
}
