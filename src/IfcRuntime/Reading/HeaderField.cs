namespace IfcCodegen.Reading;

/// <summary>An attribute of a mandatory header entry. It holds a string, or a list of at least one string.</summary>
/// <param name="Keyword">The keyword of the entry.</param>
/// <param name="Position">Its place among the entry's values.</param>
/// <param name="NameInStandard">Its name in Part 21.</param>
/// <param name="IsList">Whether it holds a list.</param>
internal sealed record HeaderField(string Keyword, int Position, string NameInStandard, bool IsList = false)
{
    public static readonly HeaderField Description = new(HeaderEntry.Description, 0, "description", IsList: true);
    public static readonly HeaderField ImplementationLevel = new(HeaderEntry.Description, 1, "implementation_level");
    public static readonly HeaderField Name = new(HeaderEntry.Name, 0, "name");
    public static readonly HeaderField TimeStamp = new(HeaderEntry.Name, 1, "time_stamp");
    public static readonly HeaderField Authors = new(HeaderEntry.Name, 2, "author", IsList: true);
    public static readonly HeaderField Organizations = new(HeaderEntry.Name, 3, "organization", IsList: true);
    public static readonly HeaderField PreprocessorVersion = new(HeaderEntry.Name, 4, "preprocessor_version");
    public static readonly HeaderField OriginatingSystem = new(HeaderEntry.Name, 5, "originating_system");
    public static readonly HeaderField Authorization = new(HeaderEntry.Name, 6, "authorization");
    public static readonly HeaderField SchemaIdentifiers = new(
        HeaderEntry.Schema,
        0,
        "schema_identifiers",
        IsList: true
    );

    public bool Accepts(StepValue value)
    {
        if (!IsList)
        {
            return value.IsString;
        }

        return value is { IsAggregate: true, Length: > 0 } && value.AsList().All(element => element.IsString);
    }

    /// <summary>As in <c>FILE_NAME.author</c>.</summary>
    public override string ToString() => $"{Keyword}.{NameInStandard}";
}
