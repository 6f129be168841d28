namespace IfcCodegen.Migration;

/// <summary>Translates every record of a model, each after those that it refers to.</summary>
internal sealed class ModelTranslator
{
    private readonly StepModel _source;
    private readonly CancellationToken _cancellation;
    private readonly ShapeSubstitutes _substitutes;
    private readonly TranslatedRecords _records;
    private readonly RecordFiller _filler;
    private readonly RecordTranslator _translator;
    private readonly MapProperties _mapProperties;
    private readonly MapConversionWriter _mapConversion;
    private readonly HashSet<StepEntity> _started = [];

    public ModelTranslator(StepModel source, StepSchema target, ChangeLog log, CancellationToken cancellationToken)
    {
        _source = source;
        _cancellation = cancellationToken;
        _substitutes = new ShapeSubstitutes(source, target, log, cancellationToken);
        _records = new TranslatedRecords(_substitutes);
        var mandatory = new MandatoryValues(target);
        _filler = new RecordFiller(target, new ValueFitter(target, _records), mandatory);
        _mapProperties = new MapProperties(target, mandatory, log);
        _mapConversion = new MapConversionWriter(target, log);
        _translator = new RecordTranslator(target, _records, _filler, log);
    }

    /// <summary>
    /// The records to add to the new model. The parts of shapes are not among them, but come with what uses them, so
    /// those of a shape that was replaced stay behind.
    /// </summary>
    public List<StepEntity> TranslateAll()
    {
        List<StepEntity> results = [];
        foreach (StepEntity record in _source.All<StepEntity>().Union(_source.AllUnknown()))
        {
            TranslateWithReferences(record);
            StepValue result = _records.Of(record);
            bool comesWithUser = record.CountReferences() > 0 && ShapeParts.Includes(record.EntityType);
            if (result.Kind == StepValueKind.Entity && !comesWithUser)
            {
                results.Add(result.AsEntity());
            }
        }

        results.AddRange(_filler.FurtherRecords);
        results.AddRange(_substitutes.FaceStyles);
        results.AddRange(_mapProperties.Write(_source, _records));
        results.AddRange(_mapConversion.Write(_source, _records));
        return results;
    }

    /// <inheritdoc cref="TranslatedRecords.SourceIds"/>
    public Dictionary<long, long> SourceIds() => _records.SourceIds();

    /// <summary>A depth-first walk with a stack of its own, since a chain of references may be of any length.</summary>
    private void TranslateWithReferences(StepEntity start)
    {
        // A record comes up twice: without values to queue its references, and with them to be translated.
        var pending = new Stack<(StepEntity Record, IReadOnlyList<StepValue>? Values)>();
        pending.Push((start, null));
        while (pending.Count > 0)
        {
            _cancellation.ThrowIfCancellationRequested();
            (StepEntity record, IReadOnlyList<StepValue>? values) = pending.Pop();
            if (values is not null)
            {
                _translator.Translate(record, values);
                continue;
            }

            bool isNew = _started.Add(record);
            if (isNew)
            {
                values = record.RecordValues;
                pending.Push((record, values));
                QueueReferences(values, pending);
            }
        }
    }

    private static void QueueReferences(
        IReadOnlyList<StepValue> values,
        Stack<(StepEntity, IReadOnlyList<StepValue>?)> pending
    )
    {
        foreach (StepValue value in values)
        {
            if (value.Kind == StepValueKind.Entity)
            {
                pending.Push((value.AsEntity(), null));
            }
            else if (value.Kind == StepValueKind.Aggregate)
            {
                QueueReferences(value.AsList(), pending);
            }
        }
    }
}
