using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings;

/// <summary>
/// One edit of a building, made through the core view. Unless it is committed it is undone, so a refusal at any point
/// changes nothing. Committing removes what the edit left unused.
/// </summary>
internal sealed class ModelEdit : IDisposable
{
    private readonly StepTransaction _transaction;
    private readonly RecordSweeper _sweeper;
    private readonly Annotations _annotations = new();

    /// <param name="anyInstance">An instance of the model, in any view.</param>
    public ModelEdit(StepEntity anyInstance)
    {
        Core = anyInstance.InCore().Model!;
        Release = anyInstance.InRelease().EntityType.Schema;
        _sweeper = new RecordSweeper(Core);
        _transaction = Core.BeginTransaction();
    }

    public StepModel Core { get; }

    /// <summary>The schema that the file was read with.</summary>
    public StepSchema Release { get; }

    /// <summary>
    /// Makes one edit to each of some instances, which are given to it in the core view and each once.
    /// </summary>
    public static void Run(IEnumerable<StepEntity> instances, Action<ModelEdit, List<StepEntity>> change)
    {
        ArgumentNullException.ThrowIfNull(instances);
        List<StepEntity> targets = [.. instances.Select(instance => instance.InCore()).Distinct()];
        if (targets.Count == 0)
        {
            return;
        }

        using var edit = new ModelEdit(targets[0]);
        change(edit, targets.ConvertAll(edit.Own));
        edit.Commit();
    }

    /// <summary>
    /// An instance that the caller gave, in the core view. A new one is added, and one of another model refused.
    /// </summary>
    public StepEntity Own(StepEntity instance) => Core.Add(instance).InCore();

    /// <summary>Adds a new set or relationship, with the owner history that the release demands.</summary>
    /// <param name="draft">The new instance.</param>
    /// <param name="owner">The object that it is made for.</param>
    public T AddRooted<T>(T draft, IfcRoot owner)
        where T : IfcRoot
    {
        draft.OwnerHistory ??= OwnerHistories.Demanded(Core, Release, owner);
        return Core.Add(draft).As<T>()!;
    }

    /// <summary>
    /// Copies a shared record for some of its users. What was said about the record holds for the copy too.
    /// </summary>
    public StepEntity Split(StepEntity record)
    {
        StepEntity copy = Core.Add(RecordCopies.Of(record)).InCore();
        _annotations.Extend(record, copy);
        return copy;
    }

    /// <summary>Takes a member out of a relationship, and removes a relationship that is left without any.</summary>
    public void Leave<T>(IfcRelationship relation, IList<T> members, T member)
    {
        members.RemoveEach(member);
        if (members.Count == 0)
        {
            _sweeper.Remove(relation);
        }
    }

    /// <summary>Removes a record that nothing refers to, and in the end what only it used.</summary>
    public void Remove(StepEntity record) => _sweeper.Remove(record);

    /// <summary>Notes that a record has lost a user, and may have none left in the end.</summary>
    public void Abandon(StepEntity? record) => _sweeper.Suspect(record);

    public void Commit()
    {
        _annotations.Write();
        _sweeper.Sweep();
        _transaction.Commit();
    }

    public void Dispose() => _transaction.Dispose();
}
