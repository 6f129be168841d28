namespace IfcCodegen.Checks.Standard.LateBound;

/// <summary>
/// Reads records by the names of their attributes, for rules on what the core schema leaves out. An attribute that the
/// entity lacks is unset. A value of the wrong kind reads as none, because the schema's own checks report it.
/// </summary>
internal static class ReleaseRecords
{
    /// <summary>The model in its release's own schema. Without that, null, and the rule is unevaluated.</summary>
    public static StepModel? RequireOwnSchema(this RuleContext context)
    {
        StepModel model = context.Checked.Given;
        if (model.Schema.IsPartial && model.Count > 0)
        {
            model = model.All<StepEntity>()[0].InOwnSchema().Model!;
        }

        if (model.Schema.IsPartial)
        {
            context.ReportUnevaluated(null, "The rule needs the schema of the file's release, which is not at hand.");
            return null;
        }

        return model;
    }

    /// <summary>
    /// The instances of an entity that the core schema lacks. Without the release's schema the rule is unevaluated, but
    /// only if the file has some.
    /// </summary>
    /// <param name="context">The rule's context.</param>
    /// <param name="entities">The entity, then its subtypes.</param>
    public static IReadOnlyList<StepEntity> InstancesOf(this RuleContext context, params string[] entities)
    {
        StepModel given = context.Checked.Given;
        bool IsWanted(string entity) => entities.Contains(entity, StringComparer.OrdinalIgnoreCase);
        if (given.Schema.IsPartial && !given.CountByEntity().Keys.Any(IsWanted))
        {
            return [];
        }

        return context.RequireOwnSchema()?.AllOf(entities[0]) ?? [];
    }

    /// <summary>Whether a record's entity is known. If not, the rule is unevaluated for that record.</summary>
    public static bool RequireKnown(this RuleContext context, StepEntity record)
    {
        if (!record.EntityType.IsKnown)
        {
            context.ReportUnevaluated(record, $"{record} cannot be judged, since its entity is unknown.");
        }

        return record.EntityType.IsKnown;
    }

    /// <summary>The same instance in the schema that the file was read with.</summary>
    public static StepEntity InOwnSchema(this StepEntity record) => record.ToStepValue().AsEntity();

    /// <summary>The instances of an entity and its subtypes, or none if the schema lacks the entity.</summary>
    public static IReadOnlyList<StepEntity> AllOf(this StepModel model, string entity) =>
        model.Schema.FindType(entity) is { } type ? model.All(type) : [];

    /// <summary>Whether a record is of an entity or of one of its subtypes, in the record's own view.</summary>
    public static bool IsA(this StepEntity record, string entity) =>
        record.EntityType.Schema.FindType(entity) is { } type && record.EntityType.Is(type);

    public static bool HasAttribute(this StepEntity record, string attribute) =>
        record.EntityType.IsKnown && record.EntityType.FindAttribute(attribute) is not null;

    public static StepValue ValueOf(this StepEntity record, string attribute) =>
        record.HasAttribute(attribute) ? record.GetValue(attribute) : default;

    /// <summary>A string, or the name of an enumeration's item.</summary>
    public static string? TextOf(this StepEntity record, string attribute)
    {
        StepValue value = record.ValueOf(attribute);
        return value.Kind is StepValueKind.String or StepValueKind.Enumeration ? value.AsString() : null;
    }

    /// <summary>The one record in an attribute, in the schema that the file was read with.</summary>
    public static StepEntity? LinkOf(this StepEntity record, string attribute) =>
        record.ValueOf(attribute) is { Kind: StepValueKind.Entity } value ? value.AsEntity() : null;

    public static IReadOnlyList<StepValue> ListOf(this StepEntity record, string attribute) =>
        record.ValueOf(attribute) is { Kind: StepValueKind.Aggregate } value ? value.AsList() : [];

    /// <summary>The records in an attribute at any depth, in the schema that the file was read with.</summary>
    public static List<StepEntity> Linked(this StepEntity record, string attribute)
    {
        List<StepEntity> found = [];
        record.ValueOf(attribute).AddReferencesTo(found);
        return found;
    }

    public static void AddReferencesTo(this StepValue value, List<StepEntity> found)
    {
        if (value.Kind == StepValueKind.Entity)
        {
            found.Add(value.AsEntity());
        }
        else if (value.Kind == StepValueKind.Aggregate)
        {
            for (int index = 0; index < value.Count; index++)
            {
                value[index].AddReferencesTo(found);
            }
        }
    }

    /// <summary>Whether an attribute is set, and to an instance that exists.</summary>
    public static bool HasInstanceIn(this StepEntity owner, string attribute) =>
        owner.ValueOf(attribute).Kind == StepValueKind.Entity;

    /// <summary>
    /// The members of a list, without the references to missing records on which its property throws.
    /// </summary>
    /// <param name="owner">An instance in the core view.</param>
    /// <param name="attribute">The name of the list.</param>
    /// <param name="readTyped">Its typed property, which is used for every list without a missing member.</param>
    public static IList<TMember> ExistingMembers<TOwner, TMember>(
        this TOwner owner,
        string attribute,
        Func<TOwner, IList<TMember>> readTyped
    )
        where TOwner : StepEntity
        where TMember : class
    {
        StepValue list = owner.ValueOf(attribute);
        if (!HasMissingMember(list))
        {
            return readTyped(owner);
        }

        IEnumerable<StepValue> existing = list.AsList().Where(member => member.Kind == StepValueKind.Entity);
        return [.. existing.Select(member => member.AsEntity().As<TMember>()).OfType<TMember>()];
    }

    private static bool HasMissingMember(StepValue list)
    {
        int count = list.Kind == StepValueKind.Aggregate ? list.Count : 0;
        for (int index = 0; index < count; index++)
        {
            if (list[index].Kind == StepValueKind.Invalid)
            {
                return true;
            }
        }

        return false;
    }
}
