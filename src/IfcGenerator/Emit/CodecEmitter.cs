using ExpressParser.Model;
using IfcGenerator.Planning;

namespace IfcGenerator.Emit;

/// <summary>Emits the readers and writers between a file's values and C# types: one of each for every type that is asked for.</summary>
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

    private string ReaderOf(IType type, bool isOptional)
    {
        (string stem, string name) = Identify(type, isOptional);
        if (_readers.TryAdd(stem, ""))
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
        if (_writers.TryAdd(stem, ""))
        {
            string body = isOptional
                ? $"value is {{ }} present ? {WriterOf(type)}(present) : default"
                : WriterBody(type);
            _writers[stem] = $"public static StepValue Write{stem}({name} value) => {body};";
        }

        return $"{Writers}.Write{stem}";
    }

    /// <summary>Types that differ only in bounds or widths are one C# type, and share their methods.</summary>
    private (string Stem, string TypeName) Identify(IType type, bool isOptional)
    {
        string name = plan.TypeName(type, isGlobal: true) + (isOptional ? "?" : "");
        if (!_stems.TryGetValue(name, out string? stem))
        {
            _stems[name] = stem = _pool.Take(
                (isOptional ? "Optional" : "")
                    + type switch
                    {
                        TypeDeclaration => plan.TypeName(type),
                        AggregateType aggregate => "ListOf"
                            + Identify(aggregate.Element, aggregate.HasOptionalElements).Stem,
                        _ => ((SimpleType)type).Kind.ToString(),
                    }
            );
        }

        return (stem, name);
    }

    private string ReaderBody(IType type, string name) =>
        (type, type.Unwrapped()) switch
        {
            (_, Entity) => $"value.ReadEntity<{name}>()",
            (_, SelectType select) => $"value.ReadSelect<{name}>({plan.IdOf(select)})",
            (DefinedType, var content) => $"new({ReaderOf(content)}(value))",
            (EnumerationType enumeration, _) => $"({name})value.ReadItem({plan.IdOf(enumeration)})",
            (AggregateType aggregate, _) =>
                $"value.ReadList({ElementReaderOf(aggregate)}, {WriterOf(aggregate.Element, aggregate.HasOptionalElements)})",
            _ => ((SimpleType)type).Kind switch
            {
                SimpleKind.Generic => "value.Value",
                SimpleKind.Number => "value.ReadReal()",
                var kind => $"value.Read{kind}()",
            },
        };

    private string WriterBody(IType type) =>
        (type, type.Unwrapped()) switch
        {
            (_, Entity or SelectType) => "value?.ToStepValue() ?? default(StepValue)",
            (DefinedType defined, var content) =>
                $"{WriterOf(content)}(value.{TypeEmitter.ValueMemberOf(plan.NameOf(defined))}).WithType({plan.SchemaInstance}.TypeAt({plan.IdOf(defined)}))",
            (EnumerationType enumeration, _) =>
                $"ValueWriter.WriteItem({plan.SchemaInstance}.TypeAt({plan.IdOf(enumeration)}), (int)value)",
            (AggregateType aggregate, _) =>
                $"ValueWriter.WriteList(value, {WriterOf(aggregate.Element, aggregate.HasOptionalElements)})",
            _ => "value",
        };

    private GeneratedFile EmitClass(string name, SortedDictionary<string, string> methods)
    {
        CodeWriter code = SchemaEmitter.InternalFile(plan);
        code.Block($"internal static class {name}", () =>
        {
            foreach (string method in methods.Values)
            {
                code.Line(method);
            }
        });
        return code.ToFile(SchemaEmitter.InternalName(name));
    }
}
