namespace IfcCodegen.Scanning;

/// <summary>
/// The names of the checks that no schema declares. Users ignore findings by these names, so they never change.
/// </summary>
internal static class SyntaxRules
{
    public const string Encoding = "Syntax.Encoding";
    public const string Escape = "Syntax.Escape";
    public const string LetterCase = "Syntax.LetterCase";
    public const string Number = "Syntax.Number";
    public const string StringLength = "Syntax.StringLength";
    public const string Value = "Syntax.Value";
    public const string Record = "Syntax.Record";
    public const string InstanceName = "Syntax.InstanceName";
    public const string Section = "Syntax.Section";
    public const string TrailingText = "Syntax.TrailingText";
    public const string XmlForm = "Xml.WellFormed";
    public const string XmlContent = "Xml.Content";
    public const string HeaderEntry = "Header.Entry";
    public const string HeaderValue = "Header.Value";
    public const string HeaderOrder = "Header.Order";
    public const string HeaderSchema = "Header.Schema";
    public const string UnknownEntity = "Schema.UnknownEntity";
    public const string UserDefinedEntity = "Schema.UserDefinedEntity";
    public const string OtherRelease = "Schema.OtherRelease";
    public const string PartialSchema = "Schema.Partial";
    public const string ExternalReference = "Validation.ExternalReference";
    public const string FindingLimit = "Validation.FindingLimit";
}
