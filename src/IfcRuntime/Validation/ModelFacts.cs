using IfcCodegen.Storage;

namespace IfcCodegen.Validation;

/// <summary>What the threads of one validation work out once and share.</summary>
internal sealed class ModelFacts(ModelView model)
{
    private readonly TypePlan?[] _plans = new TypePlan?[model.Store.Index.Keywords.Count];
    private readonly Lazy<HashSet<int>> _inDoubt = new(() => FindRowsInDoubt(model));

    public ModelView View => model;

    public TypePlan PlanOf(int row)
    {
        int type = model.Store.Index.Types[row];
        return _plans[type] ??= new TypePlan(model, model.Layouts.OfType(type));
    }

    /// <summary>Whether a record's values can be trusted to stand at the positions that the schema gives them.</summary>
    public static bool IsReadable(in Instance instance) =>
        instance.Type.IsKnown
        && !instance.View!.Store.IsDamaged(instance.Row)
        && (instance.ValueCount == instance.Layout.Stored.Length || instance.View.Schema.IsPartial);

    /// <summary>Whether a record that cannot be read refers to a row, so that the row's inverse attributes may lack it.</summary>
    public bool HasUnreadableReferrer(int row) => _inDoubt.Value.Contains(row);

    private static HashSet<int> FindRowsInDoubt(ModelView model)
    {
        var targets = new List<int>();
        for (int row = 0; row < model.Store.Index.Count; row++)
        {
            if (!model.Store.Rows.IsRemoved(row) && !IsReadable(Instance.At(model, row)))
            {
                References.InRecord(model.Store, row, targets);
            }
        }

        return [.. targets];
    }
}
