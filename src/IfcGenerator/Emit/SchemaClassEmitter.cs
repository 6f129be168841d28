using ExpressParser.Model;
using IfcGenerator.Planning;
using IfcGenerator.Writing;

namespace IfcGenerator.Emit;

/// <summary>Emits the public class that stands for the schema.</summary>
internal static class SchemaClassEmitter
{
    public static GeneratedFile Emit(SchemaPlan plan)
    {
        string name = plan.Placement.ClassName;
        string schemaName = Literals.Text(plan.Schema.Name);
        string typeCount = Literals.Number(plan.Schema.Types.Count);
        string attributeCount = Literals.Number(plan.Originals.Count);

        CodeWriter code = SchemaFiles.StartPublic(plan);
        code.Summary($"The schema <c>{plan.Schema.Name}</c>.");
        code.Open($"public sealed partial class {name} : {plan.Runtime("StepSchema")}");
        code.Line($"private {name}() : base({schemaName}, {typeCount}, {attributeCount}) {{ }}");
        code.Summary("What a model of this schema is opened or created with.");
        code.Line($"public static {name} Instance {{ get; }} = new();");
        EmitOverrides(plan, code);
        code.Close();
        return code.ToFile(name);
    }

    private static void EmitOverrides(SchemaPlan plan, CodeWriter code)
    {
        void Override(string signature, string body)
        {
            code.InheritDoc();
            code.Line($"protected override {signature} => {body};");
        }

        Override(
            $"void Describe({plan.Services("SchemaBuilder")} schema)",
            $"{DeclarationEmitter.ClassName}.DescribeSchema(schema)"
        );
        Override(
            $"void Describe(int id, {plan.Services("DeclarationBuilder")} declaration)",
            $"{DeclarationEmitter.ClassName}.DescribeType(id, declaration)"
        );
        Override(
            $"{plan.Runtime("StepEntity")} CreateEntity(int id, {plan.Services("RecordHandle")} record)",
            $"{FactoryEmitter.ClassName}.CreateEntity(id, record)"
        );
        Override(
            $"object ReadSelectMember(int id, {plan.Services("ValueReader")} value)",
            $"{FactoryEmitter.ClassName}.ReadSelectMember(id, value)"
        );

        string lines = string.Concat(plan.Schema.Types.Select(type => LineFor(type, plan)));
        Override("string ListDeclarations()", $"@\"\n{lines}\"");
    }

    /// <summary>The format is that of the runtime's <c>NameTable</c>.</summary>
    private static string LineFor(TypeDeclaration type, SchemaPlan plan)
    {
        char kind = type switch
        {
            Entity => 'E',
            EnumerationType => 'N',
            SelectType => 'S',
            _ => 'D',
        };
        string name = plan.Schema.NameOf(type);
        return name == plan.NameOf(type) ? $"{kind} {name}\n" : $"{kind} {name} {plan.NameOf(type)}\n";
    }
}
