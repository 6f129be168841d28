using IfcCodegen.Scanning;

namespace IfcCodegen.Reading;

/// <summary>One entry of the header, such as <c>FILE_NAME(...);</c>.</summary>
internal sealed class HeaderEntry(string keyword, StepValue[] values)
{
    public const string Description = "FILE_DESCRIPTION";
    public const string Name = "FILE_NAME";
    public const string Schema = "FILE_SCHEMA";

    public string Keyword => keyword;

    public StepValue[] Values { get; set; } = values;

    /// <summary>Null for an entry that the file lacked.</summary>
    public Statement? Source { get; init; }

    public bool IsDamaged { get; set; }

    public bool IsEdited { get; set; }

    /// <summary>An edit replaces <see cref="Values"/> as a whole, so a copy may share them.</summary>
    public HeaderEntry Copy() => (HeaderEntry)MemberwiseClone();
}
