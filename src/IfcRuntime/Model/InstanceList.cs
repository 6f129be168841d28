using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;

namespace IfcCodegen.Model;

/// <summary>Some rows of a model, whose objects are made as they are asked for.</summary>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(ListDebugView<>))]
internal sealed class InstanceList<T>(ModelView view, int[] rows) : IReadOnlyList<T>, ICollection<T>
    where T : class
{
    /// <summary>Up to this many rows, a search is cheaper than a bit for each row of the model.</summary>
    private const int MaxSearchedRows = 1024;

    private ulong[]? _members;

    public int Count => rows.Length;

    public bool IsReadOnly => true;

    public T this[int index]
    {
        [MethodImpl(Jit.OptimizeAtOnce)]
        get
        {
            if ((uint)index >= (uint)rows.Length)
            {
                throw new ArgumentOutOfRangeException(nameof(index));
            }

            return view.Instances.At(rows[index]).As<T>()!;
        }
    }

    public bool Contains(T item)
    {
        if (item is not StepEntity entity || !entity.Reference.TryGetRow(out RecordStore? store, out int row))
        {
            return false;
        }

        return store == view.Store && HasRow(row);
    }

    public void CopyTo(T[] array, int arrayIndex)
    {
        ArgumentNullException.ThrowIfNull(array);
        ArgumentOutOfRangeException.ThrowIfNegative(arrayIndex);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(arrayIndex, array.Length - rows.Length);
        for (int index = 0; index < rows.Length; index++)
        {
            array[arrayIndex + index] = this[index];
        }
    }

    public IEnumerator<T> GetEnumerator()
    {
        for (int index = 0; index < rows.Length; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    void ICollection<T>.Add(T item) => throw ReadOnly();

    bool ICollection<T>.Remove(T item) => throw ReadOnly();

    void ICollection<T>.Clear() => throw ReadOnly();

    private static NotSupportedException ReadOnly() => new("The list is read-only. Edit the model instead.");

    private bool HasRow(int row)
    {
        if (rows.Length <= MaxSearchedRows)
        {
            return Array.IndexOf(rows, row) >= 0;
        }

        ulong[] members = Volatile.Read(ref _members) ?? MarkMembers();
        return row >> BitSet.WordShift < members.Length && BitSet.Contains(members, row);
    }

    private ulong[] MarkMembers()
    {
        ulong[] members = BitSet.Create(view.Store.Index.Count);
        foreach (int row in rows)
        {
            BitSet.Add(members, row);
        }

        Volatile.Write(ref _members, members);
        return members;
    }
}
