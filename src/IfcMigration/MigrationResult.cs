namespace IfcCodegen.Migration;

/// <summary>A model in another release, and how it differs from its source. Disposing it disposes the model.</summary>
public sealed class MigrationResult : IDisposable
{
    internal MigrationResult(StepModel model, IReadOnlyList<MigrationChange> changes)
    {
        Model = model;
        Changes = changes;
    }

    /// <summary>The new model. Its records have new ids, and it does not depend on its source.</summary>
    public StepModel Model { get; }

    /// <summary>All that was changed, supplied or lost, in the order of the source's ids.</summary>
    public IReadOnlyList<MigrationChange> Changes { get; }

    /// <inheritdoc/>
    public void Dispose() => Model.Dispose();
}
