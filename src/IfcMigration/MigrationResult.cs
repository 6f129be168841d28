namespace IfcCodegen.Migration;

/// <summary>A model in another release, and how it differs from its source. Disposing it disposes the model.</summary>
public sealed class MigrationResult : IDisposable
{
    private readonly FaultComparison _faults;

    internal MigrationResult(StepModel model, IReadOnlyList<MigrationChange> changes, FaultComparison faults)
    {
        _faults = faults;
        Model = model;
        Changes = changes;
    }

    /// <summary>The new model. Its records have new ids, and it does not depend on its source.</summary>
    public StepModel Model { get; }

    /// <summary>All that was changed, supplied or lost, in the order of the source's ids.</summary>
    public IReadOnlyList<MigrationChange> Changes { get; }

    /// <summary>
    /// Validates both models, and gives the errors of <see cref="Model"/> that the same record did not have in the
    /// source, with any check of <see cref="Model"/> that could not be finished. The source must still be open.
    /// </summary>
    /// <param name="cancellationToken">Stops the work.</param>
    public IReadOnlyList<Finding> FindNewFaults(CancellationToken cancellationToken = default) =>
        _faults.NewFaultsOf(Model, cancellationToken);

    /// <inheritdoc/>
    public void Dispose() => Model.Dispose();
}
