using System.Buffers;
using IfcCodegen.Scanning;

namespace IfcCodegen.Reading;

/// <summary>Mends strings such as <c>'Client's house'</c>, which exporters write when they paste in a name.</summary>
internal static class StrayApostrophes
{
    /// <summary>Doubles each apostrophe that would close a string where no separator follows.</summary>
    public static ReadOnlySpan<byte> Doubled(ReadOnlySpan<byte> text)
    {
        var mended = new ArrayBufferWriter<byte>();
        int copied = 0;
        int position = Lexer.SkipBlank(text, 0);
        while (position < text.Length)
        {
            int end = Lexer.AfterByteOrString(text, position);
            int next = Lexer.SkipBlank(text, end);
            bool endsTooEarly = text[position] == '\'' && next < text.Length && !Lexer.IsSeparator(text[next]);
            if (endsTooEarly)
            {
                mended.Write(text[copied..end]);
                mended.Write("'"u8);
                copied = end;

                // The rest of the string is read as if the stray apostrophe had opened it.
                next = end - 1;
            }

            position = next;
        }

        mended.Write(text[copied..]);
        return mended.WrittenSpan;
    }
}
