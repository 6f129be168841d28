using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using IfcCodegen.CompilerServices;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;

namespace IfcCodegen.Model;

/// <summary>
/// An aggregate attribute as a typed list. It reads and edits the record itself, until the attribute is set to another
/// list.
/// </summary>
/// <param name="reader">The aggregate, and the attribute that it is or lies in.</param>
/// <param name="read">Reads an element.</param>
/// <param name="write">Null for a derived or inverse attribute.</param>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(ListDebugView<>))]
internal sealed class AttributeList<T>(ValueReader reader, Func<ValueReader, T> read, Func<T, StepValue>? write)
    : IList<T>,
        IReadOnlyList<T>
{
    public int Count
    {
        [MethodImpl(Jit.OptimizeAtOnce)]
        get => Current.Length;
    }

    public bool IsReadOnly => write is null || !reader.IsExplicit;

    private StepValue Current
    {
        [MethodImpl(Jit.InlineOrOptimize)]
        get
        {
            StepValue value = reader.Value;
            bool isUntouched =
                value.Tag == Tag.TapeList && value.Store.OwnedRecords.Count == 0 && reader.Owner.IsInModel;
            return isUntouched ? value : ListEditor.Current(reader.Owner.Instance, value);
        }
    }

    public T this[int index]
    {
        [MethodImpl(Jit.OptimizeAtOnce)]
        get
        {
            StepValue list = Current;
            if ((uint)index >= (uint)list.Length)
            {
                throw new ArgumentOutOfRangeException(nameof(index));
            }

            return read(reader.With(list.ElementAt(index)));
        }
        set => Splice(index, 1, [Write(value)]);
    }

    public void Add(T item) => Splice(Count, 0, [Write(item)]);

    public void Insert(int index, T item) => Splice(index, 0, [Write(item)]);

    public void RemoveAt(int index) => Splice(index, 1, []);

    public void Clear() => Splice(0, Count, []);

    public bool Remove(T item)
    {
        int index = IndexOf(item);
        if (index >= 0)
        {
            RemoveAt(index);
        }

        return index >= 0;
    }

    public bool Contains(T item) => IndexOf(item) >= 0;

    public int IndexOf(T item)
    {
        if (item is StepEntity entity && entity.Reference.TryGetRow(out RecordStore? store, out int row))
        {
            StepValue list = Current;
            if (list.Tag == Tag.EditableList && list.Editable.Owner?.Store == store)
            {
                return list.Editable.IndexOfRow(row);
            }
        }

        for (int index = 0; index < Count; index++)
        {
            if (EqualityComparer<T>.Default.Equals(this[index], item))
            {
                return index;
            }
        }

        return -1;
    }

    public void CopyTo(T[] array, int arrayIndex)
    {
        ArgumentNullException.ThrowIfNull(array);
        Span<T> target = array.AsSpan(arrayIndex, Count);
        for (int index = 0; index < target.Length; index++)
        {
            target[index] = this[index];
        }
    }

    public IEnumerator<T> GetEnumerator()
    {
        int count = Count;
        for (int index = 0; index < count; index++)
        {
            yield return this[index];
            if (Count != count)
            {
                throw new InvalidOperationException("The list was changed while it was being enumerated.");
            }
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Two objects for the same list are equal, so that a nested list can be found in its parent.</summary>
    public override bool Equals(object? obj) =>
        obj is AttributeList<T> other && Current.Content == other.Current.Content && Current.Bits == other.Current.Bits;

    public override int GetHashCode() => reader.Owner.GetHashCode();

    public override string ToString() => Current.ToString();

    private StepValue Write(T item)
    {
        ThrowIfReadOnly();
        return write!(item);
    }

    private void Splice(int index, int removed, ReadOnlySpan<StepValue> inserted)
    {
        ThrowIfReadOnly();
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(index, Count - removed);
        ListEditor.Splice(reader.Owner.LiveInstance, reader.AttributeName, reader.Value, index, removed, inserted);
    }

    private void ThrowIfReadOnly()
    {
        if (IsReadOnly)
        {
            throw new NotSupportedException($"{reader.AttributeName} is computed, and cannot be edited.");
        }
    }
}
