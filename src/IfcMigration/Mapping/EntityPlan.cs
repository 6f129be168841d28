using IfcCodegen.Metadata;

namespace IfcCodegen.Migration;

/// <summary>How the attributes of one entity fill those of an entity of another release.</summary>
internal sealed class EntityPlan
{
    public EntityPlan(EntityType source, EntityType target)
    {
        Source = source;
        Target = target;
        IsShapePart = ShapeParts.Includes(source);
        Pairs = [.. ExplicitOf(target).Select(to => (Renames.SourceOf(to.Name, source, target), to))];
        Leftovers = [.. ExplicitOf(source).Where(from => !Array.Exists(Pairs, pair => pair.From == from))];
        SourceValueCount = source.IsAbstract || source.IsComplex ? null : source.CreateInstance().RecordValues.Count;
    }

    public EntityType Source { get; }

    public EntityType Target { get; }

    public bool IsShapePart { get; }

    /// <summary>Each explicit attribute of the target, with the one that fills it.</summary>
    public (EntityAttribute? From, EntityAttribute To)[] Pairs { get; }

    /// <summary>The attributes of the source that have no place in the target.</summary>
    public EntityAttribute[] Leftovers { get; }

    /// <summary>How many values a sound record of the source has, where that is known.</summary>
    public int? SourceValueCount { get; }

    private static IEnumerable<EntityAttribute> ExplicitOf(EntityType entity) =>
        entity.Attributes.Where(attribute => attribute.Kind == AttributeKind.Explicit);
}
