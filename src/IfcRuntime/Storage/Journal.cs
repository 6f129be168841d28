namespace IfcCodegen.Storage;

/// <summary>How to undo each change that has been made since the outermost open transaction began.</summary>
internal sealed class Journal
{
    private readonly List<Action> _undoSteps = [];
    private readonly List<Savepoint> _open = [];
    private bool _isUndoing;

    public bool IsOpen(Savepoint savepoint) => _open.Contains(savepoint);

    public bool IsInnermost(Savepoint savepoint) => _open.Count > 0 && _open[^1] == savepoint;

    /// <summary>
    /// Keeps a step if a transaction is open. Steps run in reverse, so each meets the state that its change left.
    /// </summary>
    public void Note(Action undo)
    {
        if (_open.Count > 0 && !_isUndoing)
        {
            _undoSteps.Add(undo);
        }
    }

    public Savepoint Begin()
    {
        var savepoint = new Savepoint(_undoSteps.Count);
        _open.Add(savepoint);
        return savepoint;
    }

    /// <summary>Ends the innermost transaction. Its steps stay for as long as an outer one may need them.</summary>
    public void Commit()
    {
        _open.RemoveAt(_open.Count - 1);
        if (_open.Count == 0)
        {
            _undoSteps.Clear();
        }
    }

    /// <summary>Undoes and ends a transaction, with any that are open inside it.</summary>
    public void RollBack(Savepoint savepoint)
    {
        int depth = _open.IndexOf(savepoint);
        _open.RemoveRange(depth, _open.Count - depth);
        _isUndoing = true;
        try
        {
            for (int step = _undoSteps.Count - 1; step >= savepoint.StepCount; step--)
            {
                _undoSteps[step]();
                _undoSteps.RemoveAt(step);
            }
        }
        finally
        {
            _isUndoing = false;
        }
    }

    /// <summary>The start of one transaction. Two that start at the same step are still two.</summary>
    internal sealed class Savepoint(int stepCount)
    {
        public int StepCount => stepCount;
    }
}
