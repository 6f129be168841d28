using System.Text;
using IfcCodegen.Scanning;

namespace IfcCodegen.Tests;

public sealed class LineIndexTests
{
    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void A_column_counts_from_the_start_of_its_line_however_long_that_is(string lineEnd)
    {
        // The first line ends at the edge of a block of the index, and the others span none, one or several blocks.
        int[] lengths = [8191, 0, 5, 30_000, 8192, 1, 17_000];
        string text = string.Join(lineEnd, lengths.Select(length => new string('x', length)));
        var lines = new LineIndex(SourceText.Of(Encoding.ASCII.GetBytes(text)));

        int lineStart = 0;
        foreach (int length in lengths)
        {
            IEnumerable<long> expected = Enumerable.Range(1, length).Select(column => (long)column);
            Assert.Equal(expected, Enumerable.Range(lineStart, length).Select(offset => lines.ColumnAt(offset)));
            lineStart += length + lineEnd.Length;
        }
    }

    [Fact]
    public void Each_kind_of_line_end_counts_once_wherever_it_falls()
    {
        var random = new Random(1);
        string[] ends = ["\n", "\r\n", "\r"];
        var text = new StringBuilder();
        List<int> starts = [];
        while (text.Length < 200_000)
        {
            starts.Add(text.Length);
            text.Append('x', random.Next(1, 9)).Append(ends[random.Next(ends.Length)]);
        }

        var lines = new LineIndex(SourceText.Of(Encoding.ASCII.GetBytes(text.ToString())));

        Assert.Equal(Enumerable.Range(1, starts.Count), starts.Select(start => (int)lines.LineAt(start)));
    }
}
