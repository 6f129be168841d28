using ExpressParser.Model;
using IfcGenerator.Planning;
using IfcGenerator.Writing;

namespace IfcGenerator.Emit;

/// <summary>Emits a TYPE: an interface for a select, an enum for an enumeration, and a struct for any other.</summary>
internal sealed class TypeEmitter(SchemaPlan plan, CodecEmitter codecs)
{
    public void Emit(TypeDeclaration type, CodeWriter code)
    {
        code.Documented(type.Text);
        switch (type)
        {
            case SelectType select:
                EmitInterface(select, code);
                break;
            case EnumerationType enumeration:
                EmitEnum(enumeration, code);
                break;
            default:
                new StructEmitter(plan, codecs, type, plan.NameOf(type), code).Emit();
                break;
        }
    }

    private void EmitInterface(SelectType select, CodeWriter code)
    {
        IEnumerable<string> holders = plan.Selects.BasesOf(select).Select(plan.NameOf);
        string bases = string.Join(", ", holders.DefaultIfEmpty(plan.Services("ISelectValue")));
        code.Line(ValueMemberEmitter.JsonAttribute);
        code.Line($"public partial interface {plan.NameOf(select)} : {bases} {{ }}");
    }

    private void EmitEnum(EnumerationType enumeration, CodeWriter code)
    {
        string name = plan.NameOf(enumeration);
        var itemNames = new NamePool([]);
        code.Open($"public enum {name}");
        foreach (string item in plan.Schema.ItemsOf(enumeration))
        {
            code.Summary($"<c>.{item.ToUpperInvariant()}.</c>");
            code.Line($"{itemNames.Take(Identifiers.Item(item))},");
        }

        code.Close();
        if (plan.WrapperOf(enumeration) is { } wrapper)
        {
            code.Summary($"An item of <see cref=\"{name}\"/> as a member of a SELECT.");
            new StructEmitter(plan, codecs, enumeration, wrapper, code).Emit();
        }
    }
}
