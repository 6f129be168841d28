namespace IfcCodegen.Geometry.Export;

/// <summary>The bytes that one export may write. Shapes of several models get the largest of their budgets.</summary>
internal sealed class OutputBudget
{
    private long? _maxBytes;

    public void Include(Shape shape) => _maxBytes = Math.Max(_maxBytes ?? 0, shape.MaxOutputBytes);

    /// <param name="bytes">The size that the output has, or is sure to reach.</param>
    /// <exception cref="MeshLimitException">That is too large.</exception>
    public void Check(long bytes)
    {
        if (bytes > _maxBytes)
        {
            throw new MeshLimitException(
                MeshLimit.OutputBytes,
                $"The export was stopped: it needs more than its budget of {_maxBytes:N0} bytes."
            );
        }
    }
}
