using System.Collections;
using System.Diagnostics;
using IfcCodegen.Storage;

namespace IfcCodegen.Model;

/// <summary>Some rows of a model, whose objects are made as they are asked for.</summary>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(ListDebugView<>))]
internal sealed class InstanceList<T>(ModelView view, int[] rows) : IReadOnlyList<T>
    where T : class
{
    public int Count => rows.Length;

    public T this[int index]
    {
        get
        {
            if ((uint)index >= (uint)rows.Length)
            {
                throw new ArgumentOutOfRangeException(nameof(index));
            }

            return view.Instances.At(rows[index]).As<T>()!;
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
}
