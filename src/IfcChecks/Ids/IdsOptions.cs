namespace IfcCodegen.Checks;

/// <summary>How a model is checked against an IDS.</summary>
public sealed record IdsOptions
{
    private readonly int? _maxDegreeOfParallelism;

    /// <summary>The most threads to use. Null is one for each core. The report does not depend on it.</summary>
    public int? MaxDegreeOfParallelism
    {
        get => _maxDegreeOfParallelism;
        init
        {
            if (value < 1)
            {
                throw new ArgumentOutOfRangeException(nameof(value), value, "At least one thread is needed.");
            }

            _maxDegreeOfParallelism = value;
        }
    }

    /// <summary>Ends the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }
}
