using IfcCodegen.Core;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings;

/// <summary>Finds instances by their GlobalId, from an index that sees edits.</summary>
public static class GlobalIdExtensions
{
    private static readonly EntityAttribute GlobalId = CoreAttributes.Of<IfcRoot>(nameof(IfcRoot.GlobalId));

    /// <summary>The instance with a GlobalId. If a faulty file has several, it is the first.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    /// <exception cref="InvalidCastException">It is of another type.</exception>
    public static T GetByGlobalId<T>(this StepModel model, string globalId)
        where T : class
    {
        StepEntity entity = model.FindByGlobalId(globalId)
            ?? throw new KeyNotFoundException($"The model has no instance with the GlobalId '{globalId}'.");
        return entity.As<T>() ?? throw new InvalidCastException($"{entity} is not of type {typeof(T).FullName}.");
    }

    /// <summary>The instance with a GlobalId, or null. If a faulty file has several, it is the first.</summary>
    public static StepEntity? FindByGlobalId(this StepModel model, string globalId)
    {
        IReadOnlyList<StepEntity> found = model.FindAllByGlobalId(globalId);
        return found.Count > 0 ? found[0] : null;
    }

    /// <summary>Every instance with a GlobalId, in the file's order. A valid file has one at most.</summary>
    public static IReadOnlyList<StepEntity> FindAllByGlobalId(this StepModel model, string globalId)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(globalId);
        IReadOnlyList<StepEntity> found = model.View(CoreSchema.Instance).FindBy(GlobalId, globalId);
        return [.. found.Select(entity => entity.InView(model.Schema))];
    }
}
