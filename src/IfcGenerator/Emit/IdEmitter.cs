using IfcGenerator.Planning;

namespace IfcGenerator.Emit;

/// <summary>Emits the numbers by which generated code and the runtime know types and attributes.</summary>
internal static class IdEmitter
{
    public static GeneratedFile Emit(SchemaPlan plan)
    {
        CodeWriter code = SchemaEmitter.InternalFile(plan);
        EmitConstants("TypeIds", plan.Schema.Types.Select(plan.NameOf), code);
        EmitConstants("AttributeIds", plan.Originals.Select(plan.ConstantOf), code);
        return code.ToFile(SchemaEmitter.InternalName("Ids"));
    }

    private static void EmitConstants(string className, IEnumerable<string> names, CodeWriter code)
    {
        code.Gap();
        code.Block($"internal static class {className}", () =>
        {
            foreach ((string name, int id) in names.Select((name, id) => (name, id)))
            {
                code.Line(FormattableString.Invariant($"public const int {name} = {id};"));
            }
        });
    }
}
