namespace IfcCodegen.Xml;

/// <summary>Works out which schema an XML file is of. Files say so in several places, or in none.</summary>
internal static class XmlSchemaGuess
{
    /// <summary>
    /// What the addresses of IFC's releases hold, latest first. IFC2X3 files kept the namespace of IFC2x2.
    /// </summary>
    private static readonly (string Mark, string Identifier)[] Releases =
    [
        ("IFC4X3", "IFC4X3_ADD2"),
        ("IFC4/3", "IFC4X3_ADD2"),
        ("IFC4_3", "IFC4X3_ADD2"),
        ("IFC4X2", "IFC4X2"),
        ("IFC4_2", "IFC4X2"),
        ("IFC4X1", "IFC4X1"),
        ("IFC4_1", "IFC4X1"),
        ("IFC2X4", "IFC4"),
        ("IFC4", "IFC4"),
        ("IFC2X", "IFC2X3"),
    ];

    /// <summary>The name for FILE_SCHEMA that a namespace or an address stands for, if any.</summary>
    public static string? IdentifierIn(string? address, IEnumerable<StepSchema> schemas)
    {
        if (string.IsNullOrEmpty(address))
        {
            return null;
        }

        if (schemas.FirstOrDefault(schema => new XmlForm(schema).Namespace == address) is { } exact)
        {
            return exact.Name;
        }

        if (address.StartsWith(XmlForm.DefaultNamespacePrefix, StringComparison.Ordinal))
        {
            return address[XmlForm.DefaultNamespacePrefix.Length..].Split(' ')[0];
        }

        return Array
            .Find(Releases, release => address.Contains(release.Mark, StringComparison.OrdinalIgnoreCase))
            .Identifier;
    }

    /// <summary>
    /// For a file that names no schema, those to try: first the ones whose form has its root element.
    /// </summary>
    public static List<StepSchema> Candidates(string root, IEnumerable<StepSchema> schemas) =>
        [.. schemas.Where(schema => !schema.IsPartial).OrderByDescending(schema => new XmlForm(schema).Root == root)];
}
