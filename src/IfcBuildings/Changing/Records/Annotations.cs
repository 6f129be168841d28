using System.Collections.Concurrent;
using IfcCodegen.Core.Reading;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings;

/// <summary>
/// The relationships that say something about a record without using it: its template, classification, approval or
/// constraint. In every release they list the record in an attribute whose name starts with "Related".
/// </summary>
internal sealed class Annotations
{
    private static readonly ConcurrentDictionary<EntityType, EntityAttribute[]> InversesByEntity = new();

    private readonly Dictionary<Annotation, List<StepValue>> _additions = [];

    /// <summary>The references to a record that are not annotations. It costs little even for a million.</summary>
    public static int CountUsers(StepEntity record)
    {
        int references = record.CountReferences();
        return references == 0 ? 0 : references - Of(record).Count;
    }

    public static List<Annotation> Of(StepEntity record)
    {
        StepEntity own = record.WithAllAttributes();
        List<Annotation> found = [];
        foreach (EntityAttribute inverse in InversesByEntity.GetOrAdd(own.EntityType, AnnotatingInverses))
        {
            foreach (StepValue relation in own.GetValue(inverse.Name).AsList())
            {
                found.Add(new Annotation(relation.AsEntity(), inverse.InverseOf!.Name));
            }
        }

        return found;
    }

    /// <summary>Notes that a copy joins the annotations of its original.</summary>
    public void Extend(StepEntity original, StepEntity copy)
    {
        foreach (Annotation annotation in Of(original))
        {
            _additions.TryAdd(annotation, []);
            _additions[annotation].Add(copy);
        }
    }

    /// <summary>A late-bound list is written whole, so each is written once for all its additions.</summary>
    public void Write()
    {
        foreach ((Annotation annotation, List<StepValue> copies) in _additions)
        {
            StepValue members = StepValue.FromElements([.. annotation.Members.AsList(), .. copies]);
            annotation.Relation.SetValue(annotation.ListName, members);
        }
    }

    private static EntityAttribute[] AnnotatingInverses(EntityType entity) =>
        [
            .. entity.Attributes.Where(attribute =>
                attribute.Type is AggregateType && IsRelatedList(attribute.InverseOf)
            ),
        ];

    private static bool IsRelatedList(EntityAttribute? attribute) =>
        attribute is { Type: AggregateType } && attribute.Name.StartsWith("Related", StringComparison.Ordinal);

    /// <summary>A relationship, and the name of its list of annotated records.</summary>
    internal readonly record struct Annotation(StepEntity Relation, string ListName)
    {
        public StepValue Members => Relation.GetValue(ListName);
    }
}
