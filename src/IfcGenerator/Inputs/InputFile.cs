namespace IfcGenerator.Inputs;

internal enum InputKind
{
    Schema,
    Errata,
    Map,
    XmlForm,
    Explanations,
}

/// <summary>
/// An additional file with its item's metadata. It compares by value, which is what lets the driver skip a run.
/// </summary>
/// <param name="Path">As the compiler gives it.</param>
/// <param name="Text">Null where the file cannot be read.</param>
/// <param name="Namespace">For a schema, where its types go.</param>
/// <param name="Name">For a schema, what its class is called before <c>Schema</c>.</param>
/// <param name="AppliesTo">
/// For a companion that does not lie beside its schema, the schema's path, or those of several between bars.
/// </param>
internal sealed record InputFile(
    string Path,
    string? Text,
    string? Namespace = null,
    string? Name = null,
    string? AppliesTo = null
)
{
    public static InputKind? KindOf(string path) =>
        System.IO.Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".EXP" => InputKind.Schema,
            ".ERRATA" => InputKind.Errata,
            ".MAP" => InputKind.Map,
            ".XMLFORM" => InputKind.XmlForm,
            ".EXPLANATIONS" => InputKind.Explanations,
            _ => null,
        };
}
