using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry;

/// <summary>
/// Counts the work of one shape, on one thread, against the model's budget. Every loop whose length a file can blow up
/// charges it. That also tests for cancellation and the time-out, so such a loop needs no token.
/// </summary>
/// <remarks>
/// A step is about ten nanoseconds of work: a test of two boxes, or a few dozen operations on doubles. What is charged
/// must depend on the input alone, so that a model that fits its budget once always does.
/// </remarks>
internal sealed class WorkMeter(ModelBudget budget, CancellationToken cancellation)
{
    /// <summary>The work of making a triangle, and later of checking and measuring it.</summary>
    public const int StepsPerTriangle = 30;

    /// <summary>Steps are gathered up to this many, so that threads seldom touch the counter that they share.</summary>
    private const int MaxUnsettledSteps = 20_000;

    private long _unsettled;
    private long _settled;

    /// <summary>All that this meter was charged. Tests bound it, to show how an algorithm's cost grows.</summary>
    public long Steps => _settled + _unsettled;

    /// <summary>A meter that only counts, and sees cancellation.</summary>
    public static WorkMeter Unlimited(CancellationToken cancellation = default) =>
        new(new ModelBudget(ModelLimits.None), cancellation);

    /// <summary>Costs an addition and a comparison, so inner loops may call it.</summary>
    /// <exception cref="MeshLimitException">The model's work or time has run out.</exception>
    /// <exception cref="OperationCanceledException">The caller has cancelled.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Charge(long steps = 1)
    {
        _unsettled += steps;
        if (_unsettled > MaxUnsettledSteps)
        {
            Settle();
        }
    }

    /// <summary>Charges for triangles that were made, or are about to be.</summary>
    /// <inheritdoc cref="Charge" path="/exception"/>
    public void ChargeTriangles(long count) => Charge(count * StepsPerTriangle);

    /// <summary>Passes what was gathered on to the model's budget.</summary>
    /// <inheritdoc cref="Charge" path="/exception"/>
    public void Settle()
    {
        long steps = _unsettled;
        _settled += steps;
        _unsettled = 0;
        cancellation.ThrowIfCancellationRequested();
        budget.SpendWork(steps);
    }
}
