using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;

namespace IfcCodegen.Model;

/// <summary>
/// The depth and the steps that an evaluation has left. It is a struct so that counting a step follows no reference, and
/// it changes, so it must stay in its one field.
/// </summary>
internal struct Allowance(EvaluationLimits limits, CancellationToken cancellation)
{
    private int _depth;
    private long _stepsLeft;
    private long _stepsUntilCheck;

    /// <summary>Why the result means nothing, or null.</summary>
    public string? Failure { get; private set; }

    /// <summary>A change holds from the next <see cref="Restart"/>.</summary>
    public EvaluationLimits Limits { get; set; } = limits;

    /// <summary>The steps that have gone into evaluations which then hit a limit.</summary>
    public long WastedSteps { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Restart()
    {
        Failure = null;
        _depth = 0;
        _stepsLeft = Limits.Steps;
        _stepsUntilCheck = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Enter()
    {
        // The first few calls cannot exhaust the stack, and most rules go no deeper.
        const int MaxUncheckedDepth = 4;
        bool mayGoOn = Step();
        if (!mayGoOn)
        {
            return false;
        }

        _depth++;
        return _depth <= MaxUncheckedDepth || HasRoom();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Leave() => _depth--;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Step()
    {
        _stepsUntilCheck--;
        return _stepsUntilCheck > 0 || Refill();
    }

    [MethodImpl(Jit.InlineOrOptimize)]
    public bool Spend(long steps)
    {
        _stepsLeft = Math.Max(-1, _stepsLeft - Math.Min(steps, long.MaxValue / 2));
        return _stepsLeft >= 0 || Refill();
    }

    /// <summary>Refuses every further step. The first cause is kept.</summary>
    public void Fail(string cause)
    {
        Failure ??= cause;
        _stepsUntilCheck = 0;
    }

    private void GiveUp(string cause, long steps)
    {
        if (Failure is null)
        {
            WastedSteps += steps;
        }

        Fail(cause);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void GiveUpOnSteps() =>
        GiveUp(Failure ?? FormattableString.Invariant($"it takes more than {Limits.Steps} steps"), Limits.Steps);

    private bool HasRoom()
    {
        if (_depth <= Limits.Depth && RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            return true;
        }

        GiveUp(
            FormattableString.Invariant(
                $"it nests more than {_depth - 1} calls deep, along a cycle or a very long chain of references"
            ),
            _depth
        );
        return false;
    }

    /// <summary>Hands out steps in portions, so that cancellation is seen without a test at every step.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private bool Refill()
    {
        const int Portion = 1 << 16;
        cancellation.ThrowIfCancellationRequested();
        if (Failure is not null || _stepsLeft <= 0)
        {
            GiveUpOnSteps();
            return false;
        }

        _stepsUntilCheck = Math.Min(_stepsLeft, Portion);
        _stepsLeft -= _stepsUntilCheck;
        return true;
    }
}
