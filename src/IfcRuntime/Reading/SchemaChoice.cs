namespace IfcCodegen.Reading;

/// <summary>The schema to read a file with, picked by the names in its FILE_SCHEMA.</summary>
/// <param name="Schema">The schema.</param>
/// <param name="Warning">Says so where it is not the one that the file names.</param>
/// <param name="OtherRelease">The file's own release, where that may differ from the schema in what it allows.</param>
internal sealed record SchemaChoice(StepSchema Schema, string? Warning = null, string? OtherRelease = null)
{
    public static SchemaChoice Choose(IReadOnlyList<string> identifiers, IReadOnlyList<StepSchema> schemas, bool force)
    {
        string[] names = [.. identifiers.Select(NameIn)];
        string stated = names.Length == 0 ? "no schema" : string.Join(", ", names);
        IReadOnlyList<StepSchema> allowed = force ? [schemas[0]] : schemas;
        foreach (StepSchema schema in allowed)
        {
            if (names.Contains(schema.Name, StringComparer.OrdinalIgnoreCase))
            {
                return new SchemaChoice(schema);
            }
        }

        if (force)
        {
            return new SchemaChoice(
                schemas[0],
                $"The file names {stated}, and is read as {schemas[0].Name} on request."
            );
        }

        foreach (string name in names)
        {
            if (Nearest(name, schemas) is { } near)
            {
                string warning = $"The file names {name}, and is read as the nearest release, {near.Name}.";
                return new SchemaChoice(near, near.IsPartial ? null : warning, MayDiffer(name, near) ? name : null);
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
            // IFC4 was drafted as IFC2X4. IFC2X and IFC2X2 are nearest to IFC2X3.
            ['I', 'F', 'C', '2', 'X', '4', ..] => "IFC4",
            ['I', 'F', 'C', '2', 'X', ..] => "IFC2X3",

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
            ?? schemas.FirstOrDefault(schema => Serves(schema, name) || Serves(schema, release))
            ?? schemas.FirstOrDefault(schema => IsIfc4OrLater(name) && IsIfc4OrLater(schema.Name));
    }

    /// <summary>
    /// The final editions of IFC2X3 and IFC4 have longer names too. A partial schema serves all final ones.
    /// </summary>
    private static bool MayDiffer(string name, StepSchema schema)
    {
        string? finalSchema = name.ToUpperInvariant() switch
        {
            "IFC2X3" or "IFC2X3_TC1" => "IFC2X3",
            "IFC4" or "IFC4_ADD2_TC1" => "IFC4",
            "IFC4X3_ADD2" => "IFC4X3_ADD2",
            _ => null,
        };
        if (schema.IsPartial)
        {
            return finalSchema is null && name.StartsWith("IFC", StringComparison.OrdinalIgnoreCase);
        }

        return !schema.Name.Equals(finalSchema, StringComparison.OrdinalIgnoreCase);
    }

    private static int CommonPrefixLength(string first, string second) =>
        first.ToUpperInvariant().AsSpan().CommonPrefixLength(second.ToUpperInvariant());

    /// <summary>Whether a partial schema declares that it reads files of a name.</summary>
    private static bool Serves(StepSchema schema, string name) =>
        schema.Description.ReleasePrefixes.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));

    private static bool IsIfc4OrLater(string name) => ReleaseOf(name) is "IFC4" or "IFC4X3";
}
