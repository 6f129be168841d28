using IfcCodegen.Metadata;

namespace IfcCodegen.Migration;

/// <summary>Asks and builds by name, since a name is all that two releases share.</summary>
internal static class SchemaQueries
{
    public static EntityType? ConcreteEntity(this StepSchema schema, string name) =>
        schema.FindType(name) is EntityType { IsAbstract: false } entity ? entity : null;

    public static bool Has(this StepSchema schema, string entityName) => schema.ConcreteEntity(entityName) is not null;

    /// <summary>A record that is in no model yet. Unset values are skipped.</summary>
    public static StepEntity New(
        this StepSchema schema,
        string entityName,
        params (string Attribute, StepValue Value)[] values
    )
    {
        EntityType? entity = schema.ConcreteEntity(entityName);
        if (entity is null)
        {
            throw new NotSupportedException($"Migration needs {entityName}, which {schema.Name} does not have.");
        }

        StepEntity record = entity.CreateInstance();
        foreach ((string attribute, StepValue value) in values)
        {
            if (!value.IsUnset)
            {
                record.SetValue(attribute, value);
            }
        }

        return record;
    }

    public static StepValue ListOf(params StepValue[] elements) => StepValue.FromElements(elements);

    public static bool IsA(this EntityType entity, string name) =>
        entity.IsKnown && entity.Schema.FindType(name) is { } other && entity.Is(other);

    public static bool IsA(this StepEntity record, string name) => record.EntityType.IsA(name);

    public static EntityAttribute? ExplicitAttribute(this EntityType entity, string name) =>
        entity.IsKnown && entity.FindAttribute(name) is { Kind: AttributeKind.Explicit } found ? found : null;

    /// <summary>Unset where the entity has no such explicit attribute.</summary>
    public static StepValue ValueOrUnset(this StepEntity record, string attribute) =>
        record.EntityType.ExplicitAttribute(attribute) is null ? default : record.GetValue(attribute);

    /// <summary>The records that an explicit attribute refers to, whether it holds one or a list.</summary>
    public static IEnumerable<StepEntity> Referenced(this StepEntity record, string attribute) =>
        record
            .ValueOrUnset(attribute)
            .Elements()
            .Where(value => value.Kind == StepValueKind.Entity)
            .Select(value => value.AsEntity());

    /// <summary>Empty where the model's release has no such entity.</summary>
    public static IReadOnlyList<StepEntity> AllOf(this StepModel model, string entityName) =>
        model.Schema.FindType(entityName) is { } entity ? model.All(entity) : [];

    public static string? TextOrNull(this StepValue value) =>
        value.Kind == StepValueKind.String ? value.AsString() : null;

    /// <summary>The entity, then its supertypes, nearest first.</summary>
    public static List<EntityType> Lineage(this EntityType entity)
    {
        List<EntityType> lineage = [entity];
        for (int i = 0; i < lineage.Count; i++)
        {
            lineage.AddRange(lineage[i].Supertypes);
        }

        return lineage;
    }

    /// <summary>What a defined type stands for in the end.</summary>
    public static ExpressType Underlying(this ExpressType type)
    {
        while (type is DefinedType defined)
        {
            type = defined.UnderlyingType;
        }

        return type;
    }

    /// <summary>Whether an entity or a SELECT takes values of a type.</summary>
    public static bool Accepts(this ExpressType declared, NamedType? candidate) =>
        candidate is not null && declared.Underlying() is NamedType named && candidate.Is(named);

    /// <summary>The elements of an aggregate. Any other value stands for itself, if it is set.</summary>
    public static IReadOnlyList<StepValue> Elements(this StepValue value) =>
        value.Kind switch
        {
            StepValueKind.Aggregate => value.AsList(),
            StepValueKind.Unset => [],
            _ => [value],
        };

    public static bool IsNumeric(this StepValue value) => value.Kind is StepValueKind.Real or StepValueKind.Integer;

    public static bool IsItem(this StepValue value, string item) =>
        value.Kind == StepValueKind.Enumeration && value.AsString() == item;

    public static bool HasItem(this ExpressType type, string item) =>
        type.Underlying() is EnumerationType enumeration
        && enumeration.Items.Contains(item, StringComparer.OrdinalIgnoreCase);
}
