using IfcGenerator.Planning;

namespace IfcGenerator.Emit;

/// <summary>Emits a class that lists a project's schemas, for a program that reads whatever is dropped in.</summary>
internal static class SchemaListEmitter
{
    public static GeneratedFile Emit(string fullName, IEnumerable<Placement> placements)
    {
        string[] parts = Identifiers.AsNamespace(fullName).Split('.');
        var code = new CodeWriter(parts.Length > 1 ? string.Join('.', parts[..^1]) : "IfcCodegen", []);
        code.Block($"internal static class {parts[^1]}", () => code.Block(
                "public static global::IfcCodegen.StepSchema[] All => new global::IfcCodegen.StepSchema[]",
                () =>
                {
                    foreach (Placement placement in placements)
                    {
                        code.Line($"global::{placement.Namespace}.{placement.ClassName}.Instance,");
                    }
                },
                "};"
            ));
        return code.ToFile(parts[^1]);
    }
}
