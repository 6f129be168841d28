using IfcCodegen.Metadata;
using IfcCodegen.Storage;

namespace IfcCodegen.Validation;

/// <summary>What to check at one position of a record.</summary>
internal sealed class AttributePlan
{
    public AttributePlan(RecordLayout layout, int position, EntityAttribute attribute, Predicate<SchemaRule> isChecked)
    {
        int index = Array.IndexOf(layout.Attributes, attribute);
        EntityAttribute[] parallel = layout.Type.Shape.ParallelRedeclarations(index);
        Position = position;
        Attribute = attribute;
        Type = attribute.Type;
        IsDerived = attribute.Kind == AttributeKind.Derived;
        IsOptional = !IsDerived && attribute.IsOptional && Array.TrueForAll(parallel, other => other.IsOptional);
        OtherDeclarations = parallel;
        NarrowsSelect = Innermost(layout.Type.Shape.Original(index).Type).Kind == ExpressTypeKind.Select;
        Screen = CreateScreen(isChecked);
    }

    public ValueScreen Screen { get; }

    public int Position { get; }

    public EntityAttribute Attribute { get; }

    public ExpressType Type { get; }

    /// <summary>How other supertypes narrow the same attribute. A value must fit them all.</summary>
    public EntityAttribute[] OtherDeclarations { get; }

    public bool IsDerived { get; }

    public bool IsOptional { get; }

    /// <summary>
    /// Whether the first declaration is a select, so that the file writes a type's keyword even where a subtype allows
    /// only one.
    /// </summary>
    public bool NarrowsSelect { get; }

    private ValueScreen CreateScreen(Predicate<SchemaRule> isChecked)
    {
        if (IsDerived)
        {
            return ValueScreen.OfDerived(Type);
        }

        return OtherDeclarations.Length == 0 ? ValueScreen.Of(Type, IsOptional, isChecked) : ValueScreen.Closed(Type);
    }

    private static ExpressType Innermost(ExpressType type) =>
        type is AggregateType aggregate ? Innermost(aggregate.ElementType) : type;
}
