namespace IfcCodegen.Checks.Reports.Html;

/// <summary>Numbers what many findings share, so that the page holds it once.</summary>
internal sealed class Numbering<T>
    where T : class
{
    private const int None = -1;

    private readonly Dictionary<T, int> _numbers = [];

    public List<T> Items { get; } = [];

    /// <summary>The item's position in <see cref="Items"/>, to which a new one is added. Null is -1.</summary>
    public int NumberOf(T? item)
    {
        if (item is null)
        {
            return None;
        }

        if (!_numbers.TryGetValue(item, out int number))
        {
            number = Items.Count;
            _numbers.Add(item, number);
            Items.Add(item);
        }

        return number;
    }
}
