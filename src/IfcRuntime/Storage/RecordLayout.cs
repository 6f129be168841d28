using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;

namespace IfcCodegen.Storage;

/// <summary>Where the attributes of an entity lie in the records of one type in one model. In a view the two are of different schemas.</summary>
internal sealed class RecordLayout
{
    private RecordLayout(EntityType type, EntityAttribute?[] stored, Func<EntityAttribute, int> positionOf)
    {
        Type = type;
        Stored = stored;
        StoredTypes = Array.ConvertAll(stored, attribute => attribute?.Type);
        Attributes = type.IsKnown ? type.Shape.Attributes : [];
        Positions = new int[Attributes.Length];
        Members = new short[type.Schema.AttributeCount];
        for (int index = 0; index < Attributes.Length; index++)
        {
            EntityAttribute attribute = Attributes[index];
            int position = Positions[index] = attribute.Kind == AttributeKind.Explicit ? positionOf(attribute) : -1;
            bool isPlain = position >= 0 && attribute.Type.Base is not AggregateType { HasComputedBounds: true };
            Members[attribute.Id] = (short)(isPlain ? position + 1 : ~index);
        }
    }

    /// <summary>The entity that the records appear as.</summary>
    public EntityType Type { get; }

    public EntityAttribute[] Attributes { get; }

    /// <summary>The position of each of <see cref="Attributes"/>, or -1 for one that the records do not hold.</summary>
    public int[] Positions { get; }

    /// <summary>By attribute id: the position plus one where it is simply read, the complement of its index where it is not, and zero where the entity lacks it.</summary>
    public short[] Members { get; }

    /// <summary>The attribute at each position, in the schema that the file was read with.</summary>
    public EntityAttribute?[] Stored { get; }

    public ExpressType?[] StoredTypes { get; }

    public static RecordLayout Of(EntityType type) =>
        WithOrder(type, type.IsKnown ? type.Shape.Attributes[..type.Shape.StoredCount] : []);

    /// <summary>The layout for reading a file of a release. Only a partial schema has orders that depend on it.</summary>
    public static RecordLayout ForRelease(EntityType type, string release) =>
        OrderIn(type, release) is { } order
            ? WithOrder(type, Array.ConvertAll(order, type.AttributeWithId))
            : type.Layout;

    /// <summary>Presents records as the nearest entity of another schema, matching attributes by name.</summary>
    public static RecordLayout ForView(RecordLayout source, StepSchema schema, string release)
    {
        // Files keep entities that their release has dropped. A partial schema reads them by position, as it would alone.
        if (
            schema.IsPartial
            && source.Type is { IsKnown: false, IsComplex: false }
            && schema.FindType(source.Type.Name) is EntityType dropped
        )
        {
            return ForRelease(dropped, release);
        }

        EntityType type = Enumerable
            .Reverse(source.Type.Shape.Lineage)
            .Where(ancestor => ancestor.IsKnown)
            .Select(ancestor => schema.FindType(ancestor.Name))
            .OfType<EntityType>()
            .FirstOrDefault()
            ?? new EntityType(schema, NamedType.Undeclared, source.Type.Name);
        int[] order = OrderIn(type, release) ?? [];

        int PositionNamed(string name) =>
            source.Type.FindAttribute(name) is { Kind: AttributeKind.Explicit } stored
                ? Array.IndexOf(source.Stored, stored)
                : -1;

        int PositionOf(EntityAttribute attribute) =>
            schema
                .Description.Renames.Where(rename => rename.Attribute == attribute.Id)
                .Select(rename => rename.OtherName)
                .Prepend(attribute.Name)
                .Select(PositionNamed)
                .Append(Array.IndexOf(order, attribute.Id))
                .FirstOrDefault(position => position >= 0 && position < source.Stored.Length, -1);

        return new RecordLayout(type, source.Stored, PositionOf);
    }

    /// <summary>The position of an explicit attribute, or -1.</summary>
    public int PositionOf(int attribute) =>
        Members[attribute] switch
        {
            0 => -1,
            > 0 and var member => member - 1,
            var member => Positions[~member],
        };

    public StepValue[] BlankValues() =>
        Array.ConvertAll(Stored, attribute =>
            attribute?.Kind == AttributeKind.Derived ? new StepValue(null, null, Slot.Make(Tag.Derived, 0)) : default
        );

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
}
