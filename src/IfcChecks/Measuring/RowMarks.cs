using System.Collections;

namespace IfcCodegen.Checks.Measuring;

/// <summary>A set of a model's records, with one bit for each row.</summary>
internal sealed class RowMarks
{
    private readonly BitArray _marks = new(0);

    public int Count { get; private set; }

    public void Add(int row)
    {
        if (row >= _marks.Length)
        {
            _marks.Length = (int)Math.Min(int.MaxValue, 2L * (row + 1));
        }

        if (!_marks[row])
        {
            _marks[row] = true;
            Count++;
        }
    }

    /// <summary>The unmarked among some instances. If there are none, no object is made.</summary>
    /// <param name="instances">They include all that are marked.</param>
    public IEnumerable<StepEntity> UnmarkedOf(IReadOnlyList<StepEntity> instances) =>
        Count == instances.Count ? [] : instances.Where(instance => !Contains(Rows.Of(instance)));

    private bool Contains(int row) => row < _marks.Length && _marks[row];
}
