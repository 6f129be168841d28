using IfcCodegen.Metadata;
using IfcCodegen.Values;

namespace IfcCodegen.Storage;

/// <summary>
/// The reference indexes of a model or view, one for each attribute that is asked about, built once and kept right
/// through edits.
/// </summary>
internal sealed class ReferenceTable(ModelView model)
{
    /// <summary>Stands for every attribute.</summary>
    public const int AnyAttribute = -1;

    private readonly Lazy<ReferenceIndex>?[] _indexes = new Lazy<ReferenceIndex>?[model.Schema.AttributeCount + 1];

    public ReferenceIndex Through(int attribute)
    {
        ref Lazy<ReferenceIndex>? index = ref _indexes[attribute + 1];
        if (index is null)
        {
            Interlocked.CompareExchange(ref index, Deferred(attribute), null);
        }

        return index.Value;
    }

    /// <summary>The instances of an entity that refer to a row through an attribute.</summary>
    public StepValue Referrers(int row, int attribute, EntityType? entity, AggregateType resultType, bool repeats)
    {
        ReadOnlySpan<int> rows = Through(attribute).ReferrersOf(row);
        var referrers = rows.IsEmpty ? ValueList.Empty : new ValueList(rows.Length);
        for (int i = 0; i < rows.Length; i++)
        {
            if (Counts(rows, i, entity, repeats))
            {
                referrers.Add(StepValue.Row(model.Store, rows[i]));
            }
        }

        return StepValue.Aggregate(referrers, resultType);
    }

    public int Count(ReadOnlySpan<int> referrers, EntityType entity, bool repeats)
    {
        int count = 0;
        for (int i = 0; i < referrers.Length; i++)
        {
            count += Counts(referrers, i, entity, repeats) ? 1 : 0;
        }

        return count;
    }

    /// <summary>
    /// Takes note that a row has come to refer, or ceased to refer, to some targets at one of its positions.
    /// </summary>
    public void Change(int row, int position, List<int> targets, bool isAdded)
    {
        RecordLayout layout = model.Layouts.OfRow(row);
        int index = Array.IndexOf(layout.Positions, position);
        foreach (
            Lazy<ReferenceIndex>? built in (ReadOnlySpan<Lazy<ReferenceIndex>?>)
                [_indexes[0], index < 0 ? null : _indexes[layout.Attributes[index].Id + 1]]
        )
        {
            if (built is { IsValueCreated: true })
            {
                targets.ForEach(target => built.Value.Change(target, row, isAdded));
            }
        }
    }

    private bool Counts(ReadOnlySpan<int> rows, int index, EntityType? entity, bool repeats) =>
        (repeats || index == 0 || rows[index] != rows[index - 1])
        && (entity is null || model.Layouts.OfRow(rows[index]).Type.Is(entity.Id));

    private Lazy<ReferenceIndex> Deferred(int attribute) =>
        new(() =>
        {
            (RecordStore store, LayoutTable layouts) = (model.Store, model.Layouts);
            if (attribute == AnyAttribute)
            {
                return new ReferenceIndex(store.Index.Count, store.Rows.All(), (row, targets) =>
                    References.InRecord(store, row, targets)
                );
            }

            return new ReferenceIndex(
                store.Index.Count,
                layouts.RowsWhere(layout => layout.PositionOf(attribute) >= 0),
                (row, targets) =>
                    References.InValue(store.ValueAt(row, layouts.OfRow(row).PositionOf(attribute), null), targets)
            );
        });
}
