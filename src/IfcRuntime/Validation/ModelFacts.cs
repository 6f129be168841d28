using IfcCodegen.Storage;

namespace IfcCodegen.Validation;

/// <summary>What the threads of one validation work out once and share.</summary>
internal sealed class ModelFacts(ModelView view, bool isOfOtherRelease)
{
    private readonly TypePlan?[] _plans = new TypePlan?[view.Store.Index.Keywords.Count];
    private readonly Lazy<HashSet<int>> _inDoubt = new(() => FindRowsInDoubt(view));

    public ModelView View => view;

    /// <summary>Whether the file names another release than that of the schema which it was read with.</summary>
    public bool IsOfOtherRelease => isOfOtherRelease;

    public TypePlan PlanOf(int row)
    {
        int type = view.Store.Index.Types[row];

        // Two threads may each make a plan. They are alike, so it does not matter whose is kept.
        return _plans[type] ??= new TypePlan(view, view.Layouts.OfType(type));
    }

    /// <summary>
    /// Whether a record's values can be trusted to stand at the positions that the schema gives them.
    /// </summary>
    public static bool IsReadable(in Instance instance) =>
        instance.Type.IsKnown
        && !instance.View!.Store.IsDamaged(instance.Row)
        && (instance.ValueCount == instance.Layout.Stored.Length || instance.View.Schema.IsPartial);

    /// <summary>
    /// Whether a record that cannot be read refers to a row, so that the row's inverse attributes may lack it.
    /// </summary>
    public bool HasUnreadableReferrer(int row) => _inDoubt.Value.Contains(row);

    private static HashSet<int> FindRowsInDoubt(ModelView view)
    {
        var targets = new List<int>();
        for (int row = 0; row < view.Store.Index.Count; row++)
        {
            if (!view.Store.Rows.IsRemoved(row) && !IsReadable(Instance.At(view, row)))
            {
                References.InRecord(view.Store, row, targets);
            }
        }

        return [.. targets];
    }
}
