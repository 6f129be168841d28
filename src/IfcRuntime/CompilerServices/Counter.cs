using System.ComponentModel;

namespace IfcCodegen.CompilerServices;

/// <summary>
/// The control of <c>REPEAT i := first TO last BY step</c>. Where any of them is <c>?</c>, the loop does not run.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Counter
{
    private readonly double _first;
    private readonly double _last;
    private readonly double _step;
    private readonly bool _isWhole;
    private long _turns;

    /// <summary>Starts before the first turn.</summary>
    public Counter(StepValue first, StepValue last, StepValue step)
    {
        if (first.IsNumber && last.IsNumber && step.IsNumber)
        {
            _first = first.Number;
            _last = last.Number;
            _step = step.Number;
            _isWhole = first.IsInteger && step.IsInteger;
        }
    }

    /// <summary>Moves to the next value.</summary>
    public bool Next(out StepValue value)
    {
        double current = _first + (_turns * _step);
        _turns++;
        value = _isWhole ? (long)current : Operators.Real(current);
        return (_step > 0 && current <= _last) || (_step < 0 && current >= _last);
    }
}
