namespace IfcCodegen.Migration;

/// <summary>What each record of the source has become.</summary>
internal sealed class TranslatedRecords(ShapeSubstitutes substitutes)
{
    private readonly Dictionary<StepEntity, StepValue> _results = [];
    private readonly HashSet<StepEntity> _reparametrised = [];

    /// <param name="source">The record.</param>
    /// <param name="result">A record, several that take its place in a list, or the text of a date.</param>
    public void Add(StepEntity source, StepValue result) => _results[source] = result;

    public void Add(RecordDraft draft)
    {
        _results[draft.Source] = draft.Result;
        if (draft.HasSubstitute && draft.Plan.IsShapePart)
        {
            _reparametrised.Add(draft.Source);
        }
    }

    /// <summary>Unset for a record that is lost, or that refers back to the one that asks.</summary>
    public StepValue Of(StepEntity source) => _results.GetValueOrDefault(source);

    /// <summary>For the id of each new record, that of its original. Call it when the new model is complete.</summary>
    public Dictionary<long, long> SourceIds()
    {
        Dictionary<long, long> sourceIds = [];
        foreach ((StepEntity source, StepValue result) in _results)
        {
            // A dissolved wrapper has the same result as its content, which was added before it.
            if (result.Kind == StepValueKind.Entity && result.AsEntity().Model is not null)
            {
                sourceIds.TryAdd(result.AsEntity().InstanceId, source.InstanceId);
            }
        }

        return sourceIds;
    }

    /// <summary>What a reference from the draft's current attribute leads to, which may be a substitute.</summary>
    public StepValue Resolve(StepEntity referenced, RecordDraft draft)
    {
        StepValue result = Of(referenced);
        bool isInShape = draft.Plan.IsShapePart;
        if (!result.IsUnset && !(isInShape && _reparametrised.Contains(referenced)))
        {
            return result;
        }

        if (isInShape && ShapeParts.IsParametric(draft.Attribute!))
        {
            return default;
        }

        if (result.IsUnset)
        {
            bool canServe = isInShape
                ? ShapeSubstitutes.ServesAsPart(referenced)
                : ShapeParts.Includes(referenced.EntityType);
            result = canServe ? substitutes.For(referenced) : null;
        }

        draft.HasSubstitute |= !result.IsUnset;
        return result;
    }
}
