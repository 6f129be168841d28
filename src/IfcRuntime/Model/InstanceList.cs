using System.Collections;
using IfcCodegen.Storage;

namespace IfcCodegen.Model;

/// <summary>Some rows of a model, whose objects are made as they are asked for.</summary>
internal sealed class InstanceList<T>(ModelView model, int[] rows) : IReadOnlyList<T>
    where T : class
{
    public int Count => rows.Length;

    public T this[int index] =>
        (uint)index < (uint)rows.Length
            ? model.Instances.At(rows[index]).As<T>()!
            : throw new ArgumentOutOfRangeException(nameof(index));

    public IEnumerator<T> GetEnumerator()
    {
        for (int index = 0; index < rows.Length; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
