using IfcGenerator.Planning;
using IfcGenerator.Writing;

namespace IfcGenerator.Emit;

/// <summary>Emits a class that lists a project's schemas, for a program that reads whatever is dropped in.</summary>
internal static class SchemaListEmitter
{
    public static GeneratedFile Emit(string fullName, IEnumerable<Placement> placements)
    {
        string[] parts = Identifiers.AsNamespace(fullName).Split('.');
        string className = parts[^1];
        string space = parts.Length > 1 ? string.Join('.', parts[..^1]) : "IfcCodegen";

        var code = new CodeWriter(space, []);
        code.Open($"internal static class {className}");
        code.Open("public static global::IfcCodegen.StepSchema[] All => new global::IfcCodegen.StepSchema[]");
        foreach (Placement placement in placements)
        {
            code.Line($"global::{placement.Namespace}.{placement.ClassName}.Instance,");
        }

        code.Close("};");
        code.Close();
        return code.ToFile(className);
    }
}
