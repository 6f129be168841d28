using System.Runtime.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;

namespace IfcCodegen.Validation;

/// <summary>What the threads of one validation work out once and share.</summary>
internal sealed class ModelFacts(ModelView view, bool isOfOtherRelease, ValidationOptions options)
{
    private readonly TypePlan?[] _plans = new TypePlan?[view.Store.Index.Keywords.Count];
    private readonly HashSet<string> _ignored = new(options.IgnoredRules, StringComparer.OrdinalIgnoreCase);
    private readonly Lazy<HashSet<int>> _inDoubt = new(() => FindRowsInDoubt(view));

    public ModelView View => view;

    /// <summary>Whether the file names another release than that of the schema which it was read with.</summary>
    public bool IsOfOtherRelease => isOfOtherRelease;

    public TypeLinks Links { get; } = new(view.Store.Index.Keywords.Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TypePlan PlanOf(int type) => _plans[type] ?? CreatePlan(type);

    public void MakePlans(int firstType, int endType)
    {
        for (int type = firstType; type < endType; type++)
        {
            PlanOf(type);
        }
    }

    public bool IsIgnored(string rule) => _ignored.Contains(rule);

    public bool IsChecked(SchemaRule rule) => !IsIgnored(rule.Name);

    /// <summary>
    /// Whether a record's values can be trusted to stand at the positions that the schema gives them.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static bool IsReadable(in Instance instance) =>
        instance.Type.IsKnown
        && !instance.View!.Store.IsDamaged(instance.Row)
        && (instance.ValueCount == instance.Layout.Stored.Length || instance.View.Schema.IsPartial);

    /// <summary>
    /// Whether a record that cannot be read refers to a row, so that the row's inverse attributes may lack it.
    /// </summary>
    public bool HasUnreadableReferrer(int row) => _inDoubt.Value.Contains(row);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TypePlan CreatePlan(int type)
    {
        Interlocked.CompareExchange(ref _plans[type], new TypePlan(view, view.Layouts.OfType(type), IsChecked), null);
        return _plans[type]!;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static HashSet<int> FindRowsInDoubt(ModelView view)
    {
        RecordStore store = view.Store;
        int[] valueCounts = ValueCountsOf(view);
        ReadOnlySpan<int> types = store.Index.Types.AsSpan(0, store.Index.Count);
        var targets = new List<int>();
        for (int row = 0; row < types.Length; row++)
        {
            bool isSurelyReadable = store.IsClean(row) && store.SlotsOf(row).Length == valueCounts[types[row]];
            if (!isSurelyReadable)
            {
                AddTargetsIfUnreadable(view, row, targets);
            }
        }

        return [.. targets];
    }

    /// <summary>For each type, how many values its records should have, or -1 for an unknown one.</summary>
    private static int[] ValueCountsOf(ModelView view)
    {
        int[] counts = new int[view.Store.Index.Keywords.Count];
        for (int type = 0; type < counts.Length; type++)
        {
            RecordLayout layout = view.Layouts.OfType(type);
            counts[type] = layout.Type.IsKnown ? layout.Stored.Length : -1;
        }

        return counts;
    }

    private static void AddTargetsIfUnreadable(ModelView view, int row, List<int> targets)
    {
        if (!view.Store.Rows.IsRemoved(row) && !IsReadable(Instance.At(view, row)))
        {
            References.InRecord(view.Store, row, targets);
        }
    }
}
