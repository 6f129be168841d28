using ExpressParser.Model;
using IfcGenerator.Planning;
using IfcGenerator.Writing;

namespace IfcGenerator.Emit;

/// <summary>
/// Emits the readers and writers between a file's values and C# types: one of each for every type that is asked for.
/// </summary>
internal sealed class CodecEmitter(SchemaPlan plan)
{
    private const string Readers = "SpfReaders";
    private const string Writers = "SpfWriters";

    private readonly Dictionary<string, string> _stems = [];
    private readonly NamePool _pool = new([]);
    private readonly SortedDictionary<string, string> _readers = new(StringComparer.Ordinal);
    private readonly SortedDictionary<string, string> _writers = new(StringComparer.Ordinal);

    public string ReaderOf(IType type) => ReaderOf(type, isOptional: false);

    public string WriterOf(IType type) => WriterOf(type, isOptional: false);

    public string ElementReaderOf(AggregateType aggregate) =>
        ReaderOf(aggregate.Element, aggregate.HasOptionalElements);

    public IEnumerable<GeneratedFile> Emit() => [EmitClass(Readers, _readers), EmitClass(Writers, _writers)];

    private static string ReadSimple(SimpleKind kind) =>
        kind switch
        {
            SimpleKind.Generic => "value.Value",
            SimpleKind.Number => "value.ReadReal()",
            _ => $"value.Read{kind}()",
        };

    private string ElementWriterOf(AggregateType aggregate) =>
        WriterOf(aggregate.Element, aggregate.HasOptionalElements);

    private string ReaderOf(IType type, bool isOptional)
    {
        (string stem, string name) = Identify(type, isOptional);
        if (!_readers.ContainsKey(stem))
        {
            string body = isOptional
                ? $"value.HasValue ? ({name}){ReaderOf(type)}(value) : null"
                : ReaderBody(type, name);
            _readers[stem] = $"public static {name} Read{stem}(ValueReader value) => {body};";
        }

        return $"{Readers}.Read{stem}";
    }

    private string WriterOf(IType type, bool isOptional)
    {
        (string stem, string name) = Identify(type, isOptional);
        if (!_writers.ContainsKey(stem))
        {
            string body = isOptional
                ? $"value is {{ }} present ? {WriterOf(type)}(present) : default"
                : WriterBody(type);
            _writers[stem] = $"public static StepValue Write{stem}({name} value) => {body};";
        }

        return $"{Writers}.Write{stem}";
    }

    /// <summary>
    /// The end of the methods' names, and the C# type. Types that differ only in bounds or widths are one C# type, and
    /// share their methods.
    /// </summary>
    private (string Stem, string TypeName) Identify(IType type, bool isOptional)
    {
        string name = plan.TypeName(type, isGlobal: true) + (isOptional ? "?" : "");
        if (!_stems.TryGetValue(name, out string? stem))
        {
            string prefix = isOptional ? "Optional" : "";
            stem = _pool.Take(prefix + StemOf(type));
            _stems[name] = stem;
        }

        return (stem, name);
    }

    private string StemOf(IType type) =>
        type switch
        {
            TypeDeclaration => plan.TypeName(type),
            AggregateType aggregate => "ListOf" + Identify(aggregate.Element, aggregate.HasOptionalElements).Stem,
            _ => ((SimpleType)type).Kind.ToString(),
        };

    private string ReaderBody(IType type, string name) =>
        type.Unwrapped() switch
        {
            Entity => $"value.ReadEntity<{name}>()",
            SelectType select => $"value.ReadSelect<{name}>({plan.IdOf(select)})",
            IType content when type is DefinedType => $"new({ReaderOf(content)}(value))",
            EnumerationType enumeration => $"({name})value.ReadItem({plan.IdOf(enumeration)})",
            AggregateType aggregate => $"value.ReadList({ElementReaderOf(aggregate)}, {ElementWriterOf(aggregate)})",
            _ => ReadSimple(((SimpleType)type).Kind),
        };

    private string WriterBody(IType type) =>
        type.Unwrapped() switch
        {
            Entity or SelectType => "value?.ToStepValue() ?? default(StepValue)",
            _ when type is DefinedType defined => WriteDefined(defined),
            EnumerationType enumeration => $"ValueWriter.WriteItem({plan.MetadataOf(enumeration)}, (int)value)",
            AggregateType aggregate => $"ValueWriter.WriteList(value, {ElementWriterOf(aggregate)})",
            _ => "value",
        };

    private string WriteDefined(DefinedType type)
    {
        string member = Identifiers.ValueMemberOf(plan.NameOf(type));
        return $"{WriterOf(type.Unwrapped())}(value.{member}).WithType({plan.MetadataOf(type)})";
    }

    private GeneratedFile EmitClass(string name, SortedDictionary<string, string> methods)
    {
        CodeWriter code = SchemaFiles.StartInternal(plan);
        code.Open($"internal static class {name}");
        foreach (string method in methods.Values)
        {
            code.Line(method);
        }

        code.Close();
        return code.ToFile(SchemaFiles.InternalName(name));
    }
}
