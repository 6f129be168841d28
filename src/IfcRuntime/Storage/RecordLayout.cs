using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;

namespace IfcCodegen.Storage;

/// <summary>
/// Where the attributes of an entity lie in the records of one type in one model. In a view the two are of different
/// schemas.
/// </summary>
internal sealed class RecordLayout
{
    private RecordLayout(EntityType type, EntityAttribute?[] stored, Func<EntityAttribute, int> positionOf)
    {
        Type = type;
        Stored = stored;
        StoredTypes = Array.ConvertAll(stored, attribute => attribute?.Type);
        Attributes = type.IsKnown ? type.Shape.Attributes : [];
        Positions = new int[Attributes.Length];
        Access = new AttributeAccess[type.Schema.AttributeCount];
        for (int index = 0; index < Attributes.Length; index++)
        {
            EntityAttribute attribute = Attributes[index];
            int position = attribute.Kind == AttributeKind.Explicit ? positionOf(attribute) : -1;
            Positions[index] = position;
            bool isDirect = position >= 0 && attribute.Type.Base is not AggregateType { HasComputedBounds: true };
            Access[attribute.Id] = isDirect ? AttributeAccess.Direct(position) : AttributeAccess.Indirect(index);
        }
    }

    /// <summary>The entity that the records appear as.</summary>
    public EntityType Type { get; }

    public EntityAttribute[] Attributes { get; }

    /// <summary>The position of each of <see cref="Attributes"/>, or -1 for one that the records do not hold.</summary>
    public int[] Positions { get; }

    /// <summary>How each attribute of the schema is read, by its id.</summary>
    public AttributeAccess[] Access { get; }

    /// <summary>The attribute at each position, in the schema that the file was read with.</summary>
    public EntityAttribute?[] Stored { get; }

    public ExpressType?[] StoredTypes { get; }

    public static RecordLayout Of(EntityType type)
    {
        EntityAttribute[] stored = type.IsKnown ? type.Shape.Attributes[..type.Shape.StoredCount] : [];
        return WithOrder(type, stored);
    }

    /// <summary>
    /// The layout for reading a file of a release. Only a partial schema has orders that depend on it.
    /// </summary>
    public static RecordLayout ForRelease(EntityType type, string release) =>
        OrderIn(type, release) is { } order
            ? WithOrder(type, Array.ConvertAll(order, type.AttributeWithId))
            : type.Layout;

    /// <summary>Presents records as the nearest entity of another schema, matching attributes by name.</summary>
    public static RecordLayout ForView(RecordLayout source, StepSchema schema, string release)
    {
        // Files keep entities that their release has dropped. A partial schema reads them by position, as it would
        // alone.
        bool isUnknownToRelease = source.Type is { IsKnown: false, IsComplex: false };
        if (schema.IsPartial && isUnknownToRelease && schema.FindType(source.Type.Name) is EntityType dropped)
        {
            return ForRelease(dropped, release);
        }

        EntityType type = NearestEntity(source.Type, schema);
        int[] order = OrderIn(type, release) ?? [];
        return new RecordLayout(type, source.Stored, attribute => source.PositionOfNamesake(attribute, schema, order));
    }

    /// <summary>The position of an explicit attribute, or -1.</summary>
    public int PositionOf(int attribute)
    {
        AttributeAccess access = Access[attribute];
        if (access.IsAbsent)
        {
            return -1;
        }

        return access.IsDirect ? access.Position : Positions[access.Index];
    }

    /// <summary>The attribute that a position of the records appears as, if any.</summary>
    public EntityAttribute? AttributeAt(int position)
    {
        int index = Array.IndexOf(Positions, position);
        return index < 0 ? null : Attributes[index];
    }

    /// <summary>
    /// The values of a new record: <c>*</c> where a subtype derives the attribute, and otherwise unset.
    /// </summary>
    public StepValue[] BlankValues()
    {
        var values = new StepValue[Stored.Length];
        for (int position = 0; position < values.Length; position++)
        {
            if (Stored[position]?.Kind == AttributeKind.Derived)
            {
                values[position] = new StepValue(null, null, Slot.Make(Tag.Derived, 0));
            }
        }

        return values;
    }

    /// <summary>The entity of a schema that has the name of a type, or else of its nearest supertype.</summary>
    private static EntityType NearestEntity(EntityType type, StepSchema schema)
    {
        EntityType[] lineage = type.Shape.Lineage;
        for (int index = lineage.Length - 1; index >= 0; index--)
        {
            if (lineage[index].IsKnown && schema.FindType(lineage[index].Name) is EntityType namesake)
            {
                return namesake;
            }
        }

        return new EntityType(schema, NamedType.Undeclared, type.Name);
    }

    private static RecordLayout WithOrder(EntityType type, EntityAttribute?[] stored) =>
        new(type, stored, attribute => Array.IndexOf(stored, attribute));

    private static int[]? OrderIn(EntityType type, string release)
    {
        foreach (SchemaBuilder.RecordOrder order in type.Schema.Description.Orders)
        {
            if (order.Entity == type.Id && order.Release == release)
            {
                return order.Attributes;
            }
        }

        return null;
    }

    /// <summary>
    /// Where these records hold another schema's attribute: by its name, by another name for it, or by a stated order.
    /// </summary>
    private int PositionOfNamesake(EntityAttribute attribute, StepSchema schema, int[] order)
    {
        int position = PositionNamed(attribute.Name);
        foreach (SchemaBuilder.AttributeRename rename in schema.Description.Renames)
        {
            if (position < 0 && rename.Attribute == attribute.Id)
            {
                position = PositionNamed(rename.OtherName);
            }
        }

        if (position < 0)
        {
            position = Array.IndexOf(order, attribute.Id);
        }

        return position < Stored.Length ? position : -1;
    }

    private int PositionNamed(string name)
    {
        EntityAttribute? attribute = Type.FindAttribute(name);
        return attribute?.Kind == AttributeKind.Explicit ? Array.IndexOf(Stored, attribute) : -1;
    }
}
