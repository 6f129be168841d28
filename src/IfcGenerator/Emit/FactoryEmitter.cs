using ExpressParser.Model;
using IfcGenerator.Planning;

namespace IfcGenerator.Emit;

/// <summary>Emits what makes objects from ids, in place of reflection.</summary>
internal static class FactoryEmitter
{
    public const string ClassName = "SchemaFactory";

    public static GeneratedFile Emit(SchemaPlan plan, CodecEmitter codecs)
    {
        CodeWriter code = SchemaEmitter.InternalFile(plan);
        string ClassOf(Entity entity) =>
            plan.IsAbstract(entity) ? plan.NameOf(entity) + "_Facet" : plan.Global(plan.NameOf(entity));
        code.Block($"internal static class {ClassName}", () =>
        {
            Dispatch.Emit(code, plan, "StepEntity", "CreateEntity", ("RecordHandle", "record"), type =>
                type is Entity entity ? $"new {ClassOf(entity)}(record)" : null
            );
            Dispatch.Emit(code, plan, "object", "ReadSelectMember", ("ValueReader", "value"), type => type switch
                {
                    EnumerationType enumeration => plan.WrapperOf(enumeration) is { } wrapper
                        ? $"new {plan.Global(wrapper)}({codecs.ReaderOf(type)}(value))"
                        : null,
                    DefinedType when type.Unwrapped() is not (SelectType or Entity) =>
                        $"{codecs.ReaderOf(type)}(value)",
                    _ => null,
                });

            code.Commented(
                "An abstract entity needs objects too: in a view, as a second supertype, and for a record that wrongly has it."
            );
            foreach (Entity entity in plan.Schema.Types.OfType<Entity>().Where(plan.IsAbstract))
            {
                code.Line(
                    $"private sealed class {ClassOf(entity)} : {plan.Global(plan.NameOf(entity))} {{ [SetsRequiredMembers] public {ClassOf(entity)}(RecordHandle record) : base(record) {{ }} }}"
                );
            }
        });
        return code.ToFile(SchemaEmitter.InternalName(ClassName));
    }
}
