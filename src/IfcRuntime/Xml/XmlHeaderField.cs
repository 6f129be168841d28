using IfcCodegen.Reading;

namespace IfcCodegen.Xml;

/// <summary>A field of Part 21's header, and the element that has it in XML.</summary>
/// <param name="Field">The field.</param>
/// <param name="Element">Null where XML has no place for it.</param>
internal sealed record XmlHeaderField(HeaderField Field, string? Element)
{
    public const string DefaultImplementationLevel = "2;1";

    /// <summary>In the order of the elements.</summary>
    public static readonly XmlHeaderField[] All =
    [
        new(HeaderField.Name, "name"),
        new(HeaderField.TimeStamp, "time_stamp"),
        new(HeaderField.Authors, "author"),
        new(HeaderField.Organizations, "organization"),
        new(HeaderField.PreprocessorVersion, "preprocessor_version"),
        new(HeaderField.OriginatingSystem, "originating_system"),
        new(HeaderField.Authorization, "authorization"),
        new(HeaderField.Description, "documentation"),
        new(HeaderField.ImplementationLevel, null),
        new(HeaderField.SchemaIdentifiers, null),
    ];
}
