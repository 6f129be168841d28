using ExpressParser.Model;
using IfcGenerator.Planning;

namespace IfcGenerator.Emit;

/// <summary>Emits a TYPE: an interface for a select, an enum for an enumeration, and a struct for any other.</summary>
internal static class TypeEmitter
{
    public static void Emit(TypeDeclaration type, SchemaPlan plan, CodecEmitter codecs, CodeWriter code)
    {
        string name = plan.NameOf(type);
        code.Documented(type.Text);
        switch (type)
        {
            case SelectType select:
                code.Line(
                    $"public partial interface {name} : {string.Join(", ", plan.Selects.BasesOf(select).Select(plan.NameOf).DefaultIfEmpty(plan.Services("ISelectValue")))} {{ }}"
                );
                break;
            case EnumerationType enumeration:
                EmitEnum(enumeration, plan, code);
                if (plan.WrapperOf(enumeration) is { } wrapper)
                {
                    code.Summary($"An item of <see cref=\"{name}\"/> as a member of a SELECT.");
                    EmitStruct(wrapper, type, plan, member => $"{codecs.WriterOf(type)}({member})", code);
                }

                break;
            default:
                EmitStruct(name, type, plan, _ => $"{codecs.WriterOf(type)}(this)", code);
                break;
        }
    }

    /// <summary>The property that holds a struct's value. A member cannot be named like its type.</summary>
    public static string ValueMemberOf(string structName) => structName == "Value" ? "Content" : "Value";

    private static void EmitEnum(EnumerationType type, SchemaPlan plan, CodeWriter code) =>
        code.Block($"public enum {plan.NameOf(type)}", () =>
        {
            var names = new NamePool([]);
            foreach (string item in plan.Schema.ItemsOf(type))
            {
                code.Summary($"<c>.{item.ToUpperInvariant()}.</c>");
                code.Line($"{names.Take(Identifiers.Item(item))},");
            }
        });

    private static void EmitStruct(
        string name,
        TypeDeclaration type,
        SchemaPlan plan,
        Func<string, string> toStepValue,
        CodeWriter code
    )
    {
        List<TypeDeclaration> chain = [type];
        while (chain[^1] is DefinedType { Underlying: TypeDeclaration underlying })
        {
            chain.Add(underlying);
        }

        IType content = type.Unwrapped();
        string contentName = plan.TypeName(content);
        string member = ValueMemberOf(name);
        string selects = string.Join(
            ", ",
            chain.SelectMany(plan.Selects.Holding).OfType<SelectType>().Distinct().Select(plan.NameOf)
        );
        code.Line($"/// <param name=\"{member}\">The value.</param>");
        code.Block(
            $"public readonly partial record struct {name}({contentName} {member}){(selects.Length > 0 ? " : " : "")}{selects}",
            () =>
            {
                EmitConversions(name, member, content, plan, code);
                foreach (string underlying in chain.Skip(1).OfType<DefinedType>().Select(plan.NameOf))
                {
                    code.Summary("The same value as the type that this one specialises.");
                    code.Line($"public static implicit operator {underlying}({name} value) => new(value.{member});");
                }

                code.Summary("The value, late-bound and with its type.");
                code.Line($"public {plan.Runtime("StepValue")} ToStepValue() => {toStepValue(member)};");
                code.Summary("The value as text, in the invariant culture.");
                code.Line(
                    $"public override string ToString() => {content switch
            {
                SimpleType { Kind: SimpleKind.String } => $"{member} ?? \"\"",
                AggregateType => "ToStepValue().ToString()",
                _ => $"global::System.FormattableString.Invariant($\"{{{member}}}\")",
            }};"
                );
            }
        );
    }

    private static void EmitConversions(string name, string member, IType content, SchemaPlan plan, CodeWriter code)
    {
        void Conversion(string summary, string signature, string body)
        {
            code.Summary(summary);
            code.Line($"public static implicit operator {signature} => {body};");
        }

        // C# has no conversions to or from an interface, so a list is taken as an array.
        if (content is AggregateType aggregate)
        {
            Conversion("Wraps elements.", $"{name}({plan.ElementName(aggregate)}[] elements)", "new(elements)");
            return;
        }

        string plain = plan.TypeName(content);
        Conversion("Wraps a value.", $"{name}({plain} value)", "new(value)");
        Conversion("Unwraps the value.", $"{plain}({name} value)", $"value.{member}");

        // C# lifts conversions to nullable types by itself only between value types.
        if (content is SimpleType { Kind: SimpleKind.String or SimpleKind.Binary })
        {
            Conversion(
                "Wraps a value that may be absent.",
                $"{name}?({plain}? value)",
                $"value is null ? default({name}?) : new {name}(value)"
            );
            Conversion("Unwraps a value that may be absent.", $"{plain}?({name}? value)", $"value?.{member}");
        }
    }
}
