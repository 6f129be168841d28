using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// What reading one product's shape needs, on one thread. Lengths stay in the file's units until the finished mesh is
/// placed; angles become radians as they are read. A shape that cannot be built throws <see cref="GeometryException"/>.
/// </summary>
/// <param name="Metres">The metres in the file's unit of length.</param>
/// <param name="Radians">The radians in the file's unit of plane angle.</param>
/// <param name="Tolerance">In the file's unit of length.</param>
/// <param name="Cancellation">To be tested in every loop that can be long.</param>
internal sealed record ShapeContext(
    double Metres,
    double Radians,
    Tolerance Tolerance,
    CancellationToken Cancellation = default
)
{
    /// <summary>How deeply curves, profiles, surfaces and mapped items may be built on each other.</summary>
    public const int MaxNesting = 64;

    private int _depth;
    private CurveCache? _curves;

    /// <summary>The contexts of one model share a cache, so that an alignment is read once.</summary>
    public CurveCache Curves
    {
        get => _curves ??= new CurveCache();
        init => _curves = value;
    }

    /// <summary>What was wrong with shapes that were built all the same.</summary>
    public List<GeometryException> Problems { get; } = [];

    public void Report(StepEntity instance, string cause) => Problems.Add(new GeometryException(cause, instance));

    /// <summary>
    /// Counts a level of nesting until the result is disposed. Wrap it around the reading of anything that may refer to
    /// its own kind, so that a cycle ends in a problem and not in a stack overflow.
    /// </summary>
    public Nesting Enter(StepEntity instance)
    {
        Cancellation.ThrowIfCancellationRequested();
        if (_depth >= MaxNesting || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new GeometryException(
                $"It is built on itself, or on a chain of more than {MaxNesting} others.",
                instance
            );
        }

        _depth++;
        return new Nesting(this);
    }

    internal readonly struct Nesting(ShapeContext context) : IDisposable
    {
        public void Dispose() => context._depth--;
    }
}
