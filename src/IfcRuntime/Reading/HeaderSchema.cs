namespace IfcCodegen.Reading;

/// <summary>One of the entries that every header must have.</summary>
internal sealed record MandatoryEntry(string Keyword, HeaderField[] Fields);

/// <summary>What Part 21 says that a header holds.</summary>
internal static class HeaderSchema
{
    private static readonly string[] OptionalKeywords =
    [
        "FILE_POPULATION",
        "SECTION_LANGUAGE",
        "SECTION_CONTEXT",
        "SCHEMA_POPULATION",
    ];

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

    /// <summary>The place of an entry in the header. All that are not mandatory share the last.</summary>
    public static int Rank(string keyword)
    {
        int rank = Array.FindIndex(Mandatory, entry => entry.Keyword == keyword);
        return rank < 0 ? Mandatory.Length : rank;
    }

    /// <summary>Whether a keyword is that of an optional entry, or of a user-defined one.</summary>
    public static bool IsOptional(string keyword) => OptionalKeywords.Contains(keyword) || keyword.StartsWith('!');
}
