using IfcGenerator.Planning;
using IfcGenerator.Writing;

namespace IfcGenerator.Lowering;

/// <summary>
/// Emits a property for each initialiser of literals, such as <c>[0.0, 0.0, 1.0]</c>, so that it is made once, on first
/// use. It is kept in a box, because threads could see a struct half written.
/// </summary>
internal sealed class ConstantListEmitter(SchemaPlan plan)
{
    public const string ClassName = "SchemaLists";

    private const int MaxNameLength = 48;

    private readonly NamePool _names = new([]);
    private readonly Dictionary<string, string> _propertiesByElements = [];

    /// <summary>The qualified name of the property, which spells the start of the elements.</summary>
    public string Add(string elements)
    {
        if (!_propertiesByElements.TryGetValue(elements, out string? property))
        {
            property = _names.Take(NameFor(elements), "_");
            _propertiesByElements[elements] = property;
        }

        return $"{ClassName}.{property}";
    }

    public GeneratedFile Emit()
    {
        CodeWriter code = SchemaFiles.StartInternal(plan);
        code.Open($"internal static class {ClassName}");
        foreach ((string elements, string property) in _propertiesByElements)
        {
            code.Gap();
            code.Line($"private static object? _{property};");
            code.Line($"public static StepValue {property} => (StepValue)(_{property} ??= Aggregates.Of({elements}));");
        }

        code.Close();
        return code.ToFile(SchemaFiles.InternalName(ClassName));
    }

    private static string NameFor(string elements)
    {
        string spelled = elements
            .Replace("Operators.Item", "", StringComparison.Ordinal)
            .Replace("-", "Minus", StringComparison.Ordinal)
            .Replace(',', '_');
        IEnumerable<char> kept = spelled.Where(character => char.IsAsciiLetterOrDigit(character) || character == '_');
        return "Of_" + string.Concat(kept.Take(MaxNameLength));
    }
}
