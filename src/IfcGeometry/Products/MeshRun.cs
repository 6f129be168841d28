namespace IfcCodegen.Geometry.Products;

/// <summary>One call for a shape, or one loop over a model's shapes, with its own budget and time-out.</summary>
internal sealed class MeshRun : IDisposable
{
    private readonly ModelGeometry _geometry;
    private readonly bool _isWholeModel;
    private readonly CancellationTokenSource? _timer;

    public MeshRun(ModelGeometry geometry, bool isWholeModel = false)
    {
        _isWholeModel = isWholeModel;
        _geometry = geometry;
        Budget = new ModelBudget(geometry.Limits);
        if (geometry.Limits.Timeout is { } timeout)
        {
            // Loops that charge no work see the time-out as a cancellation.
            _timer = new CancellationTokenSource(timeout);
        }
    }

    public ModelBudget Budget { get; }

    /// <param name="instance">A product, a representation or an item.</param>
    /// <param name="cancellation">The caller's token, or one that is linked to it.</param>
    public Shape Build(StepEntity instance, CancellationToken cancellation)
    {
        if (_timer is null)
        {
            return new ShapeBuilder(_geometry, Budget, cancellation).Build(instance, _isWholeModel);
        }

        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellation, _timer.Token);
        try
        {
            return new ShapeBuilder(_geometry, Budget, either.Token).Build(instance, _isWholeModel);
        }
        catch (OperationCanceledException)
        {
            cancellation.ThrowIfCancellationRequested();
            throw Budget.TimedOut();
        }
    }

    public void Dispose() => _timer?.Dispose();
}
