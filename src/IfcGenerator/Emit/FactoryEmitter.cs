using ExpressParser.Model;
using IfcGenerator.Planning;
using IfcGenerator.Writing;

namespace IfcGenerator.Emit;

/// <summary>Emits what makes objects from ids, in place of reflection.</summary>
internal sealed class FactoryEmitter(SchemaPlan plan, CodecEmitter codecs)
{
    public const string ClassName = "SchemaFactory";

    public GeneratedFile Emit()
    {
        CodeWriter code = SchemaFiles.StartInternal(plan);
        code.Open($"internal static class {ClassName}");
        new Dispatch("StepEntity", "CreateEntity", "RecordHandle", "record").Emit(code, plan, CreateEntity);
        new Dispatch("object", "ReadSelectMember", "ValueReader", "value").Emit(code, plan, ReadSelectMember);

        code.Commented(
            "An abstract entity needs objects too: in a view, as a second supertype, "
                + "and for a record that wrongly has it."
        );
        foreach (Entity entity in plan.Schema.Types.OfType<Entity>().Where(plan.IsAbstract))
        {
            string facet = ClassOf(entity);
            code.Gap();
            code.Open($"private sealed class {facet} : {plan.Global(plan.NameOf(entity))}");
            code.LineFromNet7("[SetsRequiredMembers]");
            code.Line($"public {facet}(RecordHandle record) : base(record) {{ }}");
            code.Close();
        }

        code.Close();
        return code.ToFile(SchemaFiles.InternalName(ClassName));
    }

    private string ClassOf(Entity entity) =>
        plan.IsAbstract(entity) ? plan.NameOf(entity) + "_Facet" : plan.Global(plan.NameOf(entity));

    private string? CreateEntity(TypeDeclaration type) =>
        type is Entity entity ? $"new {ClassOf(entity)}(record)" : null;

    private string? ReadSelectMember(TypeDeclaration type) =>
        type switch
        {
            EnumerationType enumeration when plan.WrapperOf(enumeration) is { } wrapper =>
                $"new {plan.Global(wrapper)}({codecs.ReaderOf(type)}(value))",
            DefinedType when !type.IsAlias() => $"{codecs.ReaderOf(type)}(value)",
            _ => null,
        };
}
