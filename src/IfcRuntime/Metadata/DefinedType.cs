namespace IfcCodegen.Metadata;

/// <summary>A TYPE that gives a name, and often rules, to another type.</summary>
public sealed class DefinedType : NamedType
{
    internal DefinedType(StepSchema schema, int id, string name)
        : base(ExpressTypeKind.Generic, schema, id, name)
    {
        UnderlyingType = Declaration.UnderlyingType ?? SimpleType.Of(ExpressTypeKind.Generic);
        Kind = UnderlyingType.Kind;
        Base = UnderlyingType.Base;
        Element = UnderlyingType.Element;
        ValueRules = [.. UnderlyingType.ValueRules, .. Rules];
    }

    /// <summary>The type after the equals sign.</summary>
    public ExpressType UnderlyingType { get; }

    private protected override IEnumerable<NamedType> Parents => UnderlyingType is NamedType named ? [named] : [];
}
