using IfcCodegen.Core;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>
/// Finds the records that nothing uses, by mark and sweep. Its selection is bound for no other model.
/// </summary>
internal sealed class Purger : IDestination
{
    public bool EnrichesCounterparts => false;

    public static List<StepEntity> UnusedIn(StepModel model)
    {
        IReadOnlyList<StepEntity> all = model.All<StepEntity>();
        var selection = new Selection(model, new Purger());
        selection.Add(all.Where(IsRoot));
        selection.Add(
            model.AllOf(nameof(IfcRelDeclares)).SelectMany(declares => declares.Linked("RelatedDefinitions"))
        );
        return [.. all.Where(record => !selection.Taken.ContainsKey(record))];
    }

    public bool CanTake(StepEntity original) => true;

    public StepEntity? CounterpartOf(StepEntity original) => null;

    public StepEntity? ListToJoin(StepEntity attachment) => null;

    public bool Admits(StepEntity attachment, StepEntity counterpart) => false;

    public IReadOnlyList<StepValue> ValuesOf(StepEntity original) => original.RecordValues;

    /// <summary>Nobody can tell what an unknown or damaged record is needed for, so it stays.</summary>
    private static bool IsRoot(StepEntity record)
    {
        if (!record.EntityType.IsKnown || !record.IsWhole())
        {
            return true;
        }

        return record.NamesExporter() || (record.Kind().IsObject && !IsOfType(record));
    }

    /// <summary>A type, or a port of one, stays only if an occurrence or a declaration leads to it.</summary>
    private static bool IsOfType(StepEntity record) =>
        record.IsA(nameof(IfcTypeObject)) || Belongings.ParentOf(record)?.IsA(nameof(IfcTypeObject)) == true;
}
