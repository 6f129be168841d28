namespace IfcCodegen.Metadata;

/// <summary>A TYPE that gives a name, and often rules, to another type.</summary>
public sealed class DefinedType : NamedType
{
    internal DefinedType(StepSchema schema, int id, string name)
        : base(ExpressTypeKind.Generic, schema, id, name)
    {
    }

    /// <summary>The type after the equals sign.</summary>
    public ExpressType UnderlyingType { get; private set; } = SimpleType.Of(ExpressTypeKind.Generic);

    private protected override IEnumerable<NamedType> Parents => UnderlyingType is NamedType named ? [named] : [];

    /// <summary>Runs once the type can be found, because an aggregate may have its own type among its elements.</summary>
    internal void Complete()
    {
        UnderlyingType = Declaration.UnderlyingType ?? UnderlyingType;
        Kind = UnderlyingType.Kind;
        Base = UnderlyingType.Base;
        Element = UnderlyingType.Element;
        ValueRules = [.. UnderlyingType.ValueRules, .. Rules];
    }
}
