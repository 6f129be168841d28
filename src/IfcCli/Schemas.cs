namespace IfcCodegen.Cli;

/// <summary>The schemas that this build of the tool has.</summary>
internal static class Schemas
{
    /// <summary>Newest release first. The core comes last, because it reads only what nothing else does.</summary>
    public static StepSchema[] All { get; } =
    [
#if IFC_SCHEMA_IFC4X3_ADD2
        Ifc4x3.Ifc4x3Schema.Instance,
#endif
#if IFC_SCHEMA_IFC4
        Ifc4.Ifc4Schema.Instance,
#endif
#if IFC_SCHEMA_IFC2X3
        Ifc2x3.Ifc2x3Schema.Instance,
#endif
        .. DroppedInSchemas.All, Core.CoreSchema.Instance];

    /// <summary>The schema of that name. The name may lack its suffix: IFC4X3 finds IFC4X3_ADD2.</summary>
    public static StepSchema Named(string name)
    {
        StepSchema? found = Array.Find(All, schema => schema.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        found ??= Array.Find(All, schema => schema.Name.StartsWith(name + "_", StringComparison.OrdinalIgnoreCase));
        if (found is null)
        {
            string available = string.Join(", ", All.Select(schema => schema.Name));
            throw new UsageException($"There is no schema {name}. This build has {available}.");
        }

        return found;
    }
}
