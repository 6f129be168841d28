using System.Collections;
using IfcCodegen.CompilerServices;
using IfcCodegen.Primitives;

namespace IfcCodegen.Model;

/// <summary>
/// An aggregate attribute as a typed list. It reads and edits the record itself, until the attribute is set to another
/// list.
/// </summary>
/// <param name="reader">The aggregate, and the attribute that it is or lies in.</param>
/// <param name="read">Reads an element.</param>
/// <param name="write">Null for a derived or inverse attribute.</param>
internal sealed class AttributeList<T>(ValueReader reader, Func<ValueReader, T> read, Func<T, StepValue>? write)
    : IList<T>,
        IReadOnlyList<T>
{
    public int Count => Current.Length;

    public bool IsReadOnly => write is null || !reader.IsExplicit;

    private StepValue Current =>
        reader.Value.Tag == Tag.TapeList && reader.Value.Store.OwnedRecords.Count > 0
            ? RecordEditor.Current(reader.Owner.Instance, reader.Value)
            : reader.Value;

    public T this[int index]
    {
        get
        {
            StepValue list = Current;
            return (uint)index < (uint)list.Length
                ? read(reader.With(list.ElementAt(index)))
                : throw new ArgumentOutOfRangeException(nameof(index));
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

    private StepValue Write(T item) => IsReadOnly ? throw ReadOnly() : write!(item);

    private void Splice(int index, int removed, ReadOnlySpan<StepValue> inserted)
    {
        if (IsReadOnly)
        {
            throw ReadOnly();
        }

        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(index, Count - removed);
        RecordEditor.Splice(reader.Owner.LiveInstance, reader.AttributeName, reader.Value, index, removed, inserted);
    }

    private NotSupportedException ReadOnly() => new($"{reader.AttributeName} is computed, and cannot be edited.");
}
