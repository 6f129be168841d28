using IfcCodegen.Buildings.Restructuring;
using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>
/// Removes from a model of any release, and leaves a valid model valid. A call that throws has changed nothing. Broken
/// records that a call met are listed by <see cref="QueryProblems.GetQueryProblems"/>.
/// </summary>
public static class RemovalExtensions
{
    /// <summary>
    /// Removes elements, places, types or groups with their openings, parts, contents and relationships, and with every
    /// record that only they used. A door outlives its wall and furniture its room, and nothing that stays moves.
    /// </summary>
    /// <returns>All objects that went, the types and groups that lost their last member too.</returns>
    /// <exception cref="ArgumentException">One is not an object of this model, or is its project.</exception>
    /// <exception cref="InvalidOperationException">
    /// The file was read with the core alone, or what stays cannot be edited or kept in its place.
    /// </exception>
    public static IReadOnlyList<StepEntity> RemoveElements(this StepModel model, IEnumerable<StepEntity> elements)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(elements);
        List<StepEntity> objects = OwnSchema.ObjectsIn(model, elements);
        if (objects.Find(found => found.IsA(nameof(IfcProject))) is { } project)
        {
            throw new ArgumentException(
                $"{project} cannot be removed, as a model needs its project.",
                nameof(elements)
            );
        }

        if (objects.Count == 0)
        {
            return [];
        }

        using StepTransaction edit = model.BeginTransaction();
        var remover = new Remover(objects[0].Model!, model.Schema);
        remover.DoomObjects(objects);
        remover.Run();
        edit.Commit();
        return remover.RemovedObjects;
    }

    /// <summary>
    /// Removes the records that no object leads to, and the types that have no occurrence and are not declared in the
    /// project or a library.
    /// </summary>
    /// <returns>The number of records that went.</returns>
    /// <exception cref="InvalidOperationException">The file was read with the core alone.</exception>
    public static int Purge(this StepModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        StepModel own = OwnSchema.Of(model);
        int countBefore = own.Count;
        using StepTransaction edit = own.BeginTransaction();
        var remover = new Remover(own, own.Schema);
        foreach (StepEntity unused in Purger.UnusedIn(own))
        {
            remover.Doom(unused);
        }

        remover.Run();
        edit.Commit();
        return countBefore - own.Count;
    }
}
