using ExpressParser.Model;
using IfcGenerator.Planning;
using IfcGenerator.Writing;

namespace IfcGenerator.Emit;

/// <summary>Emits the struct of a defined type, or the one through which an enumeration joins its selects.</summary>
internal sealed class StructEmitter(
    SchemaPlan plan,
    CodecEmitter codecs,
    TypeDeclaration type,
    string name,
    CodeWriter code
)
{
    private readonly IType _content = type.Unwrapped();
    private readonly string _member = Identifiers.ValueMemberOf(name);

    public void Emit()
    {
        List<TypeDeclaration> chain = ChainOf(type);
        Open([.. plan.Selects.SelectsHolding(chain).Select(plan.NameOf)]);
        EmitPlainConversions();
        foreach (DefinedType underlying in chain.Skip(1).OfType<DefinedType>())
        {
            string signature = $"{plan.NameOf(underlying)}({name} value)";
            EmitConversion("The same value as the type that this one specialises.", signature, $"new(value.{_member})");
        }

        string written = type is EnumerationType ? _member : "this";
        code.Summary("The value, late-bound and with its type.");
        code.Line($"public {plan.Runtime("StepValue")} ToStepValue() => {codecs.WriterOf(type)}({written});");
        code.Summary("The value as text, in the invariant culture.");
        code.Line($"public override string ToString() => {AsText()};");
        code.Close();
    }

    /// <summary>The type, and then each named type that it is based on.</summary>
    private static List<TypeDeclaration> ChainOf(TypeDeclaration type)
    {
        List<TypeDeclaration> chain = [type];
        while (chain[^1] is DefinedType { Underlying: TypeDeclaration underlying })
        {
            chain.Add(underlying);
        }

        return chain;
    }

    private void Open(string[] selects)
    {
        // The parts of a type must agree that it is a record, and the user's part may have the members that would be
        // added.
        if (plan.IsUsersRecord(name))
        {
            string bases = selects.Length > 0 ? $" : {string.Join(", ", selects)}" : "";
            code.Line($"/// <param name=\"{_member}\">The value.</param>");
            code.Open($"public readonly partial record struct {name}({plan.TypeName(_content)} {_member}){bases}");
            return;
        }

        // Not a record, which cannot have an Equals(object) of its own.
        var members = new ValueMemberEmitter(plan, _content, name, code);
        code.Line(ValueMemberEmitter.JsonAttribute);
        code.Open($"public readonly partial struct {name} : {string.Join(", ", selects.Concat(members.Interfaces))}");
        members.Emit();
    }

    private string AsText() =>
        _content switch
        {
            SimpleType { Kind: SimpleKind.String } => $"{_member} ?? \"\"",
            SimpleType { Kind: SimpleKind.Real or SimpleKind.Number } =>
                $"global::IfcCodegen.CompilerServices.DefinedValues.ToText({_member})",
            AggregateType => "ToStepValue().ToString()",
            _ => $"global::System.FormattableString.Invariant($\"{{{_member}}}\")",
        };

    private void EmitPlainConversions()
    {
        // C# has no conversions to or from an interface, so a list is taken as an array.
        if (_content is AggregateType aggregate)
        {
            EmitConversion("Wraps elements.", $"{name}({plan.ElementName(aggregate)}[] elements)", "new(elements)");
            return;
        }

        string plain = plan.TypeName(_content);
        EmitConversion("Wraps a value.", $"{name}({plain} value)", "new(value)");
        EmitConversion("Unwraps the value.", $"{plain}({name} value)", $"value.{_member}");

        // C# lifts conversions to nullable types by itself only between value types.
        if (_content is SimpleType { Kind: SimpleKind.String or SimpleKind.Binary })
        {
            string wrapped = $"value is null ? default({name}?) : new {name}(value)";
            EmitConversion("Wraps a value that may be absent.", $"{name}?({plain}? value)", wrapped);
            EmitConversion("Unwraps a value that may be absent.", $"{plain}?({name}? value)", $"value?.{_member}");
        }
    }

    private void EmitConversion(string summary, string signature, string body)
    {
        code.Summary(summary);
        code.Line($"public static implicit operator {signature} => {body};");
    }
}
