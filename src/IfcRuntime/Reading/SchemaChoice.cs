namespace IfcCodegen.Reading;

/// <summary>Picks the schema to read a file with from the names in its FILE_SCHEMA.</summary>
internal static class SchemaChoice
{
    /// <summary>The schema, and a warning where it is not the one that the file names.</summary>
    public static (StepSchema Schema, string? Warning) Choose(
        IReadOnlyList<string> identifiers,
        IReadOnlyList<StepSchema> schemas,
        bool force
    )
    {
        string[] names = [.. identifiers.Select(NameIn)];
        string stated = names.Length == 0 ? "no schema" : string.Join(", ", names);
        IReadOnlyList<StepSchema> allowed = force ? [schemas[0]] : schemas;
        foreach (StepSchema schema in allowed)
        {
            if (names.Contains(schema.Name, StringComparer.OrdinalIgnoreCase))
            {
                return (schema, null);
            }
        }

        if (force)
        {
            return (schemas[0], $"The file names {stated}, and is read as {schemas[0].Name} on request.");
        }

        foreach (string name in names)
        {
            if (Nearest(name, schemas) is { } near)
            {
                string warning = $"The file names {name}, and is read as the nearest release, {near.Name}.";
                return (near, near.IsPartial ? null : warning);
            }
        }

        throw new StepFormatException(
            $"The file names {stated} in FILE_SCHEMA, and the schemas at hand are {string.Join(", ", schemas)}. "
                + "Add its schema, or force one of these."
        );
    }

    /// <summary>IFC2X3, IFC4 or IFC4X3 for a name that belongs to that release; otherwise the name itself.</summary>
    public static string ReleaseOf(string identifier) =>
        NameIn(identifier).ToUpperInvariant() switch
        {
            ['I', 'F', 'C', '2', 'X', '3', ..] => "IFC2X3",

            // IFC4X1 and IFC4X2 keep IFC4's attribute orders and supertypes, which 4.3 changed.
            ['I', 'F', 'C', '4', 'X', >= '3' and <= '9', ..] => "IFC4X3",
            ['I', 'F', 'C', '4', ..] => "IFC4",
            var name => name,
        };

    /// <summary>
    /// An identifier may go on with an object identifier, as in <c>AUTOMOTIVE_DESIGN { 1 0 10303 214 }</c>.
    /// </summary>
    private static string NameIn(string identifier) => identifier.Split('{')[0].Trim();

    private static StepSchema? Nearest(string name, IReadOnlyList<StepSchema> schemas)
    {
        string release = ReleaseOf(name);
        StepSchema? ofSameRelease = schemas
            .Where(schema => ReleaseOf(schema.Name) == release)
            .MaxBy(schema => CommonPrefixLength(schema.Name, name));
        return ofSameRelease
            ?? schemas.FirstOrDefault(schema => Serves(schema, name))
            ?? schemas.FirstOrDefault(schema => IsIfc4OrLater(name) && IsIfc4OrLater(schema.Name));
    }

    private static int CommonPrefixLength(string first, string second) =>
        first.ToUpperInvariant().AsSpan().CommonPrefixLength(second.ToUpperInvariant());

    /// <summary>Whether a partial schema declares that it reads files of a name.</summary>
    private static bool Serves(StepSchema schema, string name) =>
        schema.Description.ReleasePrefixes.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));

    private static bool IsIfc4OrLater(string name) => ReleaseOf(name) is "IFC4" or "IFC4X3";
}
