using ExpressParser.Model;
using IfcGenerator.Planning;
using IfcGenerator.Writing;

namespace IfcGenerator.Lowering;

/// <summary>
/// Emits a property for each aggregate type with constant bounds that lowered code gives to a value, so that the type
/// is made once, on first use.
/// </summary>
internal sealed class AggregateTypeEmitter(SchemaPlan plan)
{
    public const string ClassName = "SchemaTypes";

    private readonly NamePool _names = new([]);
    private readonly Dictionary<string, string> _propertiesByDeclaration = [];

    /// <summary>The qualified name of the property that keeps what an expression gives.</summary>
    public string Add(AggregateType type, string declaration)
    {
        if (!_propertiesByDeclaration.TryGetValue(declaration, out string? property))
        {
            property = _names.Take(NameOf(type));
            _propertiesByDeclaration[declaration] = property;
        }

        return $"{ClassName}.{property}";
    }

    public GeneratedFile Emit()
    {
        CodeWriter code = SchemaFiles.StartInternal(plan);
        code.Open($"internal static class {ClassName}");
        foreach ((string declaration, string property) in _propertiesByDeclaration)
        {
            code.Gap();
            code.Line($"private static ExpressType? _{property};");
            code.Line($"public static ExpressType {property} => _{property} ??= {declaration};");
        }

        code.Close();
        return code.ToFile(SchemaFiles.InternalName(ClassName));
    }

    private string NameOf(IType type) =>
        type switch
        {
            AggregateType aggregate => $"{aggregate.Kind}Of{NameOf(aggregate.Element)}",
            TypeDeclaration named => plan.NameOf(named),
            _ => ((SimpleType)type).Kind.ToString(),
        };
}
