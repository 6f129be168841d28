using ExpressParser.Model;
using IfcGenerator.Planning;
using IfcGenerator.Writing;

namespace IfcGenerator.Emit;

/// <summary>
/// Emits what makes a struct behave like the value in it: equality, order, formats and JSON. It adds no operator or
/// overload that takes the plain value, because the implicit conversions would make calls that take either type
/// ambiguous.
/// </summary>
internal sealed class ValueMemberEmitter(SchemaPlan plan, IType content, string name, CodeWriter code)
{
    private const string Services = "global::IfcCodegen.CompilerServices";
    private const string Collections = "global::System.Collections.Generic";
    private const string Serialization = "global::System.Text.Json.Serialization";

    /// <summary>For a struct, and for the interface of a select.</summary>
    public const string JsonAttribute = $"[{Serialization}.JsonConverter(typeof({Services}.ValueJsonConverter))]";

    private readonly string _member = Identifiers.ValueMemberOf(name);
    private readonly string _plain = plan.TypeName(content);

    public IEnumerable<string> Interfaces
    {
        get
        {
            yield return $"{Services}.IDefinedValue<{name}>";
            yield return $"global::System.IEquatable<{name}>";
            if (HasOrder)
            {
                yield return $"global::System.IComparable<{name}>";
                yield return "global::System.IComparable";
            }

            if (IsNumber)
            {
                yield return "global::System.IFormattable";
            }
        }
    }

    private bool HasOrder => content is not AggregateType;

    private bool IsNumber => content is SimpleType { Kind: SimpleKind.Integer or SimpleKind.Real or SimpleKind.Number };

    public void Emit()
    {
        code.Summary("Wraps a value.");
        code.Line($"public {name}({_plain} {_member}) => this.{_member} = {_member};");
        code.Summary("The value.");
        code.LineFromNet7(
            $"public {_plain} {_member} {{ get; init; }}",
            otherwise: $"public {_plain} {_member} {{ get; }}"
        );
        code.Summary("Gives the value.");
        code.Line($"public void Deconstruct(out {_plain} {_member}) => {_member} = this.{_member};");
        EmitEquality();
        if (HasOrder)
        {
            EmitOrder();
        }

        if (IsNumber)
        {
            EmitFormat();
        }

        EmitJson();
    }

    /// <summary>
    /// Whether JSON can give a value of a type. It cannot give an instance, or say which member of a select it is.
    /// </summary>
    private static bool IsPlain(IType type) =>
        type.Unwrapped() switch
        {
            AggregateType aggregate => IsPlain(aggregate.Element),
            Entity or SelectType or SimpleType { Kind: SimpleKind.Generic } => false,
            _ => true,
        };

    private void EmitEquality()
    {
        string comparer = $"{Collections}.EqualityComparer<{_plain}>.Default";
        code.InheritDoc();
        code.Line($"public bool Equals({name} other) => {comparer}.Equals({_member}, other.{_member});");
        EmitEqualsOfObject();
        code.InheritDoc();
        code.Line($"public override int GetHashCode() => {comparer}.GetHashCode({_member});");
        code.Summary("Whether two values are equal.");
        code.Line($"public static bool operator ==({name} left, {name} right) => left.Equals(right);");
        code.Summary("Whether two values differ.");
        code.Line($"public static bool operator !=({name} left, {name} right) => !left.Equals(right);");
    }

    /// <summary>
    /// Its signature is without nullable annotations, as a record's is, and so as release 0.1.0 published it.
    /// </summary>
    private void EmitEqualsOfObject()
    {
        code.Summary("Whether an object is the same value, of this type or plain.");
        code.Line("#pragma warning disable RS0041 // The public API analyzer passes this signature only in a record.");
        code.Line("#nullable disable annotations");
        code.Line("public override bool Equals(object obj) =>");
        code.Line("#nullable enable");
        code.Line($"    obj is {name} other ? Equals(other) : obj is {_plain} plain && Equals(new {name}(plain));");
    }

    private void EmitOrder()
    {
        bool hasComparer =
            content is not SimpleType { Kind: SimpleKind.Logical or SimpleKind.Binary or SimpleKind.Generic };
        string comparer = hasComparer ? $"{Collections}.Comparer<{_plain}>.Default" : $"{Services}.Comparisons";
        string comparable = $"global::System.IComparable<{name}>";

        // A member cannot be named like its type.
        bool isPublic = name != "CompareTo";
        string head = isPublic ? "public int CompareTo" : $"int {comparable}.CompareTo";
        string self = isPublic ? "this" : $"(({comparable})this)";
        code.InheritDoc();
        code.Line($"{head}({name} other) => {comparer}.Compare({_member}, other.{_member});");

        code.Gap();
        code.Open("int global::System.IComparable.CompareTo(object? obj) => obj switch");
        code.Line("null => 1,");
        code.Line($"{name} other => {self}.CompareTo(other),");
        code.Line($"_ => throw new global::System.ArgumentException(\"The object is no {name}.\", nameof(obj)),");
        code.Close("};");
    }

    /// <summary>
    /// Writers and string formats pass the current culture unasked, which must not put a comma into a plain <c>{0}</c>.
    /// </summary>
    private void EmitFormat()
    {
        const string Parameters = "string? format, global::System.IFormatProvider? formatProvider = null";
        const string Culture = "formatProvider ?? global::System.Globalization.CultureInfo.InvariantCulture";
        code.Summary(
            "The number as text. The culture is the invariant one, unless both a format and a culture are given."
        );
        code.Line($"public string ToString({Parameters}) =>");
        code.Line($"    string.IsNullOrEmpty(format) ? ToString() : {_member}.ToString(format, {Culture});");
    }

    private void EmitJson()
    {
        code.Gap();
        code.Line($"{name} {Services}.IDefinedValue<{name}>.FromJson({Services}.JsonValueReader value) =>");
        code.Line($"    {FromJson()};");
        code.Gap();
        code.Line($"{Serialization}.JsonConverter {Services}.IDefinedValue.CreateJsonConverter() =>");
        code.Line($"    {Services}.DefinedValues.CreateJsonConverter<{name}>();");
    }

    private string FromJson()
    {
        if (!IsPlain(content))
        {
            string message = Literals.Text($"{name} holds instances or members of a SELECT, which JSON cannot give.");
            return $"throw new global::System.NotSupportedException({message})";
        }

        return $"new {name}({Read(content, "value")})";
    }

    private string Read(IType type, string reader) =>
        type switch
        {
            DefinedType => $"{reader}.ReadDefined<{plan.TypeName(type)}>()",
            EnumerationType enumeration =>
                $"({plan.NameOf(enumeration)}){reader}.ReadItem({plan.MetadataOf(enumeration)})",
            AggregateType aggregate => ReadList(aggregate, reader),
            SimpleType { Kind: SimpleKind.Number } => $"{reader}.ReadReal()",
            _ => $"{reader}.Read{((SimpleType)type).Kind}()",
        };

    private string ReadList(AggregateType aggregate, string reader)
    {
        string elementType = plan.ElementName(aggregate);
        string read = Read(aggregate.Element, "element");
        string element = aggregate.HasOptionalElements ? $"element.HasValue ? {read} : default({elementType})" : read;
        return $"{reader}.ReadList<{elementType}>(static element => {element})";
    }
}
