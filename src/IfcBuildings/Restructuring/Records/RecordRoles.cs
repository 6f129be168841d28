using System.Collections.Concurrent;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>Tells what a record is to those that refer to it, in the terms of <see cref="RecordKind"/>.</summary>
internal static class RecordRoles
{
    /// <summary>
    /// A record with more references than this, such as an owner history, is a <i>hub</i>. Listing its referrers for
    /// each element would make a loop of edits quadratic.
    /// </summary>
    private const int MaxListedReferrers = 64;

    private static readonly ConcurrentDictionary<StepSchema, EntityAttribute[]> SubjectsBySchema = [];
    private static readonly ConcurrentDictionary<EntityType, Routes> RoutesByEntity = [];

    public static RecordKind Kind(this StepEntity record) => RecordKind.Of(record.EntityType);

    public static bool IsA(this StepEntity record, string entity) => record.Kind().Is(entity);

    public static bool IsHub(this StepEntity record) => record.CountReferences() > MaxListedReferrers;

    /// <summary>
    /// Viewers read some shapes by the habits of their exporter, so its record counts although unused.
    /// </summary>
    public static bool NamesExporter(this StepEntity record) => record.IsA("IfcApplication");

    /// <summary>
    /// Whether anything uses a record. A hub counts as used, since no record has that many attachments.
    /// </summary>
    public static bool IsUsed(this StepEntity record)
    {
        if (record.IsHub() || record.NamesExporter())
        {
            return true;
        }

        foreach (StepEntity referrer in record.GetReferrers())
        {
            if (referrer.IsA("IfcRelDeclares") || Uses(referrer, record) || HoldsOnToSubject(referrer))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The attachments that have a record among their subjects.</summary>
    public static List<StepEntity> Attachments(this StepEntity record)
    {
        if (record.IsHub() && record.EntityType.IsKnown)
        {
            Routes routes = RoutesByEntity.GetOrAdd(record.EntityType, FindRoutes);
            if (routes.WithoutInverse.TrueForAll(entity => record.Model!.All(entity).Count == 0))
            {
                return [.. routes.Inverses.SelectMany(inverse => record.Linked(inverse)).Distinct()];
            }
        }

        List<StepEntity> attachments = [];
        foreach (StepEntity referrer in record.GetReferrers())
        {
            if (!Uses(referrer, record))
            {
                attachments.Add(referrer);
            }
        }

        return attachments;
    }

    /// <summary>The subjects of an attachment that stand in no list.</summary>
    public static List<StepEntity> SingleSubjects(this StepEntity attachment)
    {
        List<StepEntity> subjects = [];
        RecordKind kind = attachment.Kind();
        foreach (int position in kind.SubjectPositions)
        {
            StepValue value = attachment.GetValue(kind.Attributes[position].Name);
            if (value.Kind == StepValueKind.Entity)
            {
                subjects.Add(value.AsEntity());
            }
        }

        return subjects;
    }

    /// <summary>The attribute in which an attachment lists its subjects, or null. No entity has two.</summary>
    public static EntityAttribute? SubjectList(this StepEntity attachment)
    {
        RecordKind kind = attachment.Kind();
        IEnumerable<EntityAttribute> subjects = kind.SubjectPositions.Select(position => kind.Attributes[position]);
        return subjects.FirstOrDefault(attribute => attribute.Type is AggregateType);
    }

    /// <summary>All that a record uses.</summary>
    public static List<StepEntity> UsedRecords(this StepEntity record)
    {
        List<StepEntity> used = [];
        RecordKind kind = record.Kind();
        IReadOnlyList<StepValue> values = record.RecordValues;
        for (int position = 0; position < values.Count; position++)
        {
            if (!kind.IsSubject(position))
            {
                values[position].AddReferencesTo(used);
            }
        }

        return used;
    }

    private static bool Uses(StepEntity referrer, StepEntity record) =>
        !referrer.Kind().IsAttachment || referrer.UsedRecords().Contains(record);

    /// <summary>
    /// An attachment that is itself in use needs its subject, as a subcontext does its parent. A styled item in a
    /// material's representation is complete without one.
    /// </summary>
    private static bool HoldsOnToSubject(StepEntity attachment)
    {
        if (attachment.Kind().IsRelationship || attachment.IsA("IfcStyledItem"))
        {
            return false;
        }

        return attachment.IsHub() || attachment.GetReferrers().Any(referrer => Uses(referrer, attachment));
    }

    private static Routes FindRoutes(EntityType entity)
    {
        var routes = new Routes([], []);
        foreach (EntityAttribute subject in SubjectsBySchema.GetOrAdd(entity.Schema, FindSubjectAttributes))
        {
            if (!entity.Is((NamedType)SubjectAttributes.ElementTypeOf(subject.Type)))
            {
                continue;
            }

            EntityAttribute? inverse = entity.Attributes.FirstOrDefault(candidate => Lists(candidate, subject));
            if (inverse is null)
            {
                routes.WithoutInverse.Add(subject.DeclaringEntity);
            }
            else
            {
                routes.Inverses.Add(inverse.Name);
            }
        }

        return routes;
    }

    private static bool Lists(EntityAttribute inverse, EntityAttribute subject) =>
        inverse.InverseOf?.Name == subject.Name
        && subject.DeclaringEntity.Is((NamedType)SubjectAttributes.ElementTypeOf(inverse.Type));

    private static EntityAttribute[] FindSubjectAttributes(StepSchema schema)
    {
        IEnumerable<RecordKind> kinds = schema.Types.OfType<EntityType>().Select(RecordKind.Of);
        IEnumerable<EntityAttribute> subjects = kinds.SelectMany(kind =>
            kind.SubjectPositions.Select(position => kind.Attributes[position])
        );
        return [.. subjects.Distinct()];
    }

    /// <summary>
    /// The inverse attributes that list an entity's attachments, and the attachments that none lists.
    /// </summary>
    private sealed record Routes(List<string> Inverses, List<EntityType> WithoutInverse);
}
