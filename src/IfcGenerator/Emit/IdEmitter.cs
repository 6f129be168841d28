using IfcGenerator.Planning;
using IfcGenerator.Writing;

namespace IfcGenerator.Emit;

/// <summary>Emits the numbers by which generated code and the runtime know types and attributes.</summary>
internal static class IdEmitter
{
    public static GeneratedFile Emit(SchemaPlan plan)
    {
        CodeWriter code = SchemaFiles.StartInternal(plan);
        EmitConstants("TypeIds", [.. plan.Schema.Types.Select(plan.NameOf)], code);
        EmitConstants("AttributeIds", [.. plan.Originals.Select(plan.ConstantOf)], code);
        return code.ToFile(SchemaFiles.InternalName("Ids"));
    }

    private static void EmitConstants(string className, string[] names, CodeWriter code)
    {
        code.Gap();
        code.Open($"internal static class {className}");
        for (int id = 0; id < names.Length; id++)
        {
            code.Line($"public const int {names[id]} = {Literals.Number(id)};");
        }

        code.Close();
    }
}
