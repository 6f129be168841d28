using IfcCodegen.Reading;
using IfcCodegen.Storage;

namespace IfcCodegen;

/// <summary>
/// A group of edits to a model and its header that is undone unless it is committed. After undoing, the model saves the
/// bytes that it saved before, and the instances that were added count as removed.
/// </summary>
public sealed class StepTransaction : IDisposable
{
    private readonly Journal _journal;
    private readonly Journal.Savepoint _start;

    internal StepTransaction(Document document)
    {
        _journal = document.Store.Journal;
        _start = _journal.Begin();
        _journal.Note(document.Header.Snapshot());
    }

    /// <summary>Keeps the edits. An enclosing transaction can still undo them.</summary>
    /// <exception cref="InvalidOperationException">
    /// The transaction has ended, or one inside it is still open.
    /// </exception>
    public void Commit()
    {
        ThrowIfEnded();
        if (!_journal.IsInnermost(_start))
        {
            throw new InvalidOperationException("A transaction inside this one is still open. End that one first.");
        }

        _journal.Commit();
    }

    /// <summary>Undoes the edits, with those of every transaction inside this one.</summary>
    /// <exception cref="InvalidOperationException">The transaction has ended.</exception>
    public void Rollback()
    {
        ThrowIfEnded();
        _journal.RollBack(_start);
    }

    /// <summary>Undoes the edits, unless the transaction has ended.</summary>
    public void Dispose()
    {
        if (_journal.IsOpen(_start))
        {
            _journal.RollBack(_start);
        }
    }

    private void ThrowIfEnded()
    {
        if (!_journal.IsOpen(_start))
        {
            throw new InvalidOperationException("The transaction has been committed or undone already.");
        }
    }
}
