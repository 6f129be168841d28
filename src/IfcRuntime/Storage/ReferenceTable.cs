using System.Runtime.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Values;

namespace IfcCodegen.Storage;

/// <summary>
/// The reference indexes of a model or view, one for each attribute that is asked about, built once and kept right
/// through edits.
/// </summary>
internal sealed class ReferenceTable(ModelView view)
{
    /// <summary>Stands for every attribute.</summary>
    public const int AnyAttribute = -1;

    /// <summary>By attribute id plus one, so that <see cref="AnyAttribute"/> comes first.</summary>
    private readonly Lazy<ReferenceIndex>?[] _indexes = new Lazy<ReferenceIndex>?[view.Schema.AttributeCount + 1];

    [MethodImpl(Jit.OptimizeAtOnce)]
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
    [MethodImpl(Jit.OptimizeAtOnce)]
    public StepValue Referrers(int row, int attribute, EntityType? entity, AggregateType resultType, bool repeats)
    {
        ReadOnlySpan<int> rows = Through(attribute).ReferrersOf(row);
        var referrers = rows.IsEmpty ? ValueList.Empty : new ValueList(rows.Length);
        for (int i = 0; i < rows.Length; i++)
        {
            if (Counts(rows, i, entity, repeats))
            {
                referrers.Add(StepValue.Row(view.Store, rows[i]));
            }
        }

        return StepValue.Aggregate(referrers, resultType);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public int Count(ReadOnlySpan<int> referrers, EntityType entity, bool repeats)
    {
        int count = 0;
        for (int i = 0; i < referrers.Length; i++)
        {
            if (Counts(referrers, i, entity, repeats))
            {
                count++;
            }
        }

        return count;
    }

    /// <summary>
    /// Takes note that a row has come to refer, or ceased to refer, to some targets at one of its positions.
    /// </summary>
    public void Change(int row, int position, List<int> targets, bool isAdded)
    {
        ChangeIfBuilt(AnyAttribute, row, targets, isAdded);
        if (view.Layouts.OfRow(row).AttributeAt(position) is { } attribute)
        {
            ChangeIfBuilt(attribute.Id, row, targets, isAdded);
        }
    }

    private void ChangeIfBuilt(int attribute, int row, List<int> targets, bool isAdded)
    {
        if (_indexes[attribute + 1] is not { IsValueCreated: true } built)
        {
            return;
        }

        foreach (int target in targets)
        {
            built.Value.Change(target, row, isAdded);
        }
    }

    /// <summary>
    /// Whether a referrer is of the entity, and is not the one before it over again unless repeats count.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Counts(ReadOnlySpan<int> rows, int index, EntityType? entity, bool repeats)
    {
        bool isRepeat = index > 0 && rows[index] == rows[index - 1];
        if (isRepeat && !repeats)
        {
            return false;
        }

        return entity is null || view.Layouts.OfRow(rows[index]).Type.Is(entity.Id);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Lazy<ReferenceIndex> Deferred(int attribute) => new(() => Build(attribute));

    private ReferenceIndex Build(int attribute)
    {
        RecordStore store = view.Store;
        LayoutTable layouts = view.Layouts;
        if (attribute == AnyAttribute)
        {
            return new ReferenceIndex(store.Index.Count, store.Rows.All(), (row, targets) =>
                References.InRecord(store, row, targets)
            );
        }

        [MethodImpl(Jit.OptimizeAtOnce)]
        void ListTargets(int row, List<int> targets)
        {
            int position = layouts.OfRow(row).PositionOf(attribute);
            References.InValue(store.ValueAt(row, position, null), targets);
        }

        return new ReferenceIndex(store.Index.Count, layouts.RowsHolding(attribute), ListTargets);
    }
}
