using IfcCodegen.Metadata;

namespace IfcCodegen.Migration;

/// <summary>Finds what one record becomes, once all that it refers to is translated.</summary>
internal sealed class RecordTranslator(StepSchema target, TranslatedRecords records, RecordFiller filler, ChangeLog log)
{
    private const int PlacementPosition = 5;
    private const int RepresentationPosition = 6;

    private readonly Dictionary<EntityType, List<EntityPlan>> _plans = [];
    private readonly Dissolver _dissolver = new(target, records, log);

    public void Translate(StepEntity source, IReadOnlyList<StepValue> values)
    {
        EntityType? entity = source.EntityType.IsKnown ? source.EntityType : ProductLike(source, values);

        string? failure = null;
        foreach (EntityPlan plan in entity is null ? [] : PlansFor(entity))
        {
            if (Equivalents.IsSecondBest(source, plan.Target))
            {
                continue;
            }

            RecordDraft draft = Attempt(source, plan);
            if (draft.Failure is null)
            {
                Accept(draft, values.Count);
                return;
            }

            failure ??= draft.Failure;
        }

        StepValue dissolved = failure is null ? _dissolver.Dissolve(source) : default;
        if (!dissolved.IsUnset)
        {
            records.Add(source, dissolved);
            return;
        }

        if (entity is null)
        {
            log.Lost(source, "Its entity is not one of the source's release.");
            return;
        }

        // What uses a part of a shape tells of it, by the substitute that it takes or the value that it loses.
        bool isToldOf = ShapeParts.Includes(entity) && source.CountReferences() > 0;
        if (!isToldOf)
        {
            log.Lost(source, $"It is left out. {failure ?? $"{target.Name} has nothing like it."}");
        }
    }

    /// <summary>Files of a draft of a release have products whose entity was later renamed.</summary>
    private static EntityType? ProductLike(StepEntity source, IReadOnlyList<StepValue> values)
    {
        bool Refers(int position, string entity) =>
            values[position].Kind == StepValueKind.Entity && values[position].AsEntity().IsA(entity);

        bool isProduct =
            values.Count > RepresentationPosition
            && (
                Refers(PlacementPosition, "IfcObjectPlacement")
                || Refers(RepresentationPosition, "IfcProductRepresentation")
            );
        return isProduct ? source.Model!.Schema.FindType("IfcProduct") as EntityType : null;
    }

    private RecordDraft Attempt(StepEntity source, EntityPlan plan)
    {
        var draft = new RecordDraft(source, plan);
        try
        {
            filler.Fill(draft);
        }
        catch (Exception exception) when (exception is ArgumentException or StepAttributeException)
        {
            // A value that the source cannot give, or that the target refuses, costs this record alone.
            draft.Failure = exception.Message;
        }

        return draft;
    }

    private List<EntityPlan> PlansFor(EntityType entity)
    {
        if (!_plans.TryGetValue(entity, out List<EntityPlan>? plans))
        {
            plans = Equivalents.Of(entity, target).ConvertAll(candidate => new EntityPlan(entity, candidate));
            plans.RemoveAll(plan => ShapeParts.ChangesMeaning(plan.Source, plan.Target));
            _plans[entity] = plans;
        }

        return plans;
    }

    private void Accept(RecordDraft draft, int valueCount)
    {
        StepEntity source = draft.Source;
        records.Add(draft);
        if (source.EntityName != draft.Plan.Target.Name)
        {
            log.Changed(source, $"It becomes an {draft.Plan.Target.Name}.", draft.Result);
        }

        if (valueCount > draft.Plan.SourceValueCount || !source.EntityType.IsKnown)
        {
            log.Lost(source, "The values that the source's release does not declare are left out.", draft.Result);
        }
        else if (!source.Model!.IsWhole(source))
        {
            log.Lost(source, "It is damaged in the source, and only what could be read is kept.", draft.Result);
        }

        foreach (MigrationChange change in draft.Changes)
        {
            log.Add(change, draft.Result);
        }
    }
}
