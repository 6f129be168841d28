using System.Buffers;
using System.Text;
using IfcCodegen.Scanning;

namespace IfcCodegen.Xml;

/// <summary>Collects statements in ASCII, a line each, in a text that knows the line of each in the XML.</summary>
internal sealed class Part21Output
{
    private readonly List<long> _offsets;
    private readonly List<long> _lines;

    public Part21Output(int expectedStatements, long expectedBytes)
    {
        _offsets = new List<long>(expectedStatements);
        _lines = new List<long>(expectedStatements);
        Text = SourceText.WithCapacity(expectedBytes);
        Text.Lines.UseOriginalLines(_offsets, _lines);
    }

    public SourceText Text { get; }

    public long LastLine => _lines[^1];

    public static void AppendAscii(SourceText target, ReadOnlySpan<char> text)
    {
        byte[] bytes = ArrayPool<byte>.Shared.Rent(text.Length);
        int count = Encoding.ASCII.GetBytes(text, bytes);
        target.Append(bytes.AsSpan(0, count));
        ArrayPool<byte>.Shared.Return(bytes);
    }

    public void Write(string statement, long xmlLine)
    {
        _offsets.Add(Text.Length);
        _lines.Add(xmlLine);
        AppendAscii(Text, statement);
        Text.Append("\n"u8);
    }
}
