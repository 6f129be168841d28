using System.Globalization;
using IfcCodegen.Metadata;

namespace IfcCodegen.Xml;

/// <summary>
/// The child elements of a list as Part 21, from which the list, or the list of lists, is put together.
/// </summary>
internal sealed class FlatList
{
    private readonly List<Item> _items = [];

    public void Add(string text, string? position) => _items.Add(new Item(text, position));

    /// <summary>A plain list, in the order of its <c>pos</c> attributes if each element has one.</summary>
    public string ToList() => _items is [var only] ? $"({only.Text})" : Join(Ordered().ConvertAll(item => item.Text));

    /// <summary>
    /// Inner lists are told apart by the elements' indexes, by the sizes that the list states, or by a length that the
    /// type fixes. Null if there is none of these.
    /// </summary>
    public string? ToNestedList(ExpressType type, string? arraySize)
    {
        int depth = 0;
        for (ExpressType inner = type; inner.Element is not null; inner = inner.Element)
        {
            depth++;
        }

        List<Item> items = Ordered();
        if (items.TrueForAll(item => IndexesIn(item.Position).Length == depth))
        {
            return ByIndexes(items, 0, depth);
        }

        long[] sizes = IndexesIn(arraySize);
        return BySizes([.. items.Select(item => item.Text)], type, sizes.Length == depth ? sizes : null);
    }

    private static string Join(IEnumerable<string> elements) => $"({string.Join(',', elements)})";

    private static long[] IndexesIn(string? text)
    {
        var indexes = new List<long>();
        foreach (string word in text?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) ?? [])
        {
            if (!long.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long index))
            {
                return [];
            }

            indexes.Add(index);
        }

        return [.. indexes];
    }

    private static string ByIndexes(IEnumerable<Item> items, int level, int depth)
    {
        if (level == depth - 1)
        {
            return Join(items.Select(item => item.Text));
        }

        IEnumerable<IGrouping<long, Item>> rows = items.GroupBy(item => IndexesIn(item.Position)[level]);
        return Join(rows.Select(row => ByIndexes(row, level + 1, depth)));
    }

    /// <summary>Groups the elements from the innermost lists outwards.</summary>
    private static string? BySizes(List<string> elements, ExpressType type, long[]? sizes)
    {
        var innerTypes = new List<ExpressType>();
        for (ExpressType inner = type.Element!; inner.Element is not null; inner = inner.Element)
        {
            innerTypes.Add(inner);
        }

        for (int level = innerTypes.Count - 1; level >= 0; level--)
        {
            long? length = sizes?[level + 1] ?? XmlForm.FixedLengthOf(innerTypes[level]);
            if (length is not (> 0 and <= int.MaxValue))
            {
                return null;
            }

            elements = [.. elements.Chunk((int)length).Select(Join)];
        }

        return Join(elements);
    }

    private static int Compare(long[] left, long[] right) => left.AsSpan().SequenceCompareTo(right);

    private static bool Counts(string? position, int index) =>
        int.TryParse(position, NumberStyles.None, CultureInfo.InvariantCulture, out int stated) && stated == index;

    private List<Item> Ordered()
    {
        bool isInOrder = true;
        for (int index = 0; index < _items.Count; index++)
        {
            if (_items[index].Position is null)
            {
                return _items;
            }

            isInOrder &= Counts(_items[index].Position, index);
        }

        return isInOrder
            ? _items
            : [.. _items.OrderBy(item => IndexesIn(item.Position), Comparer<long[]>.Create(Compare))];
    }

    private readonly record struct Item(string Text, string? Position);
}
