using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace IfcCodegen.Tests.Substitutes;

/// <summary>Holds the work on text of the build for .NET Standard against this runtime's own.</summary>
public class TextSubstituteTests
{
    private const int Count = 20_000;

    private readonly Random _random = new(Seed: 8);

    [Fact]
    public void The_same_bytes_are_valid_UTF8()
    {
        // Both ends of each range in the standard's table.
        byte[] edges = Convert.FromHexString("007F808F909FA0BFC0C1C2DFE0E1ECEDEEEFF0F1F3F4F5FF");
        for (int round = 0; round < 10 * Count; round++)
        {
            byte[] bytes = [.. new byte[_random.Next(10)], .. _random.GetItems(edges, _random.Next(1, 5))];

            Assert.True(Utf8.IsValid(bytes) == Portable.Utf8.IsValid(bytes), Convert.ToHexString(bytes));
        }
    }

    [Fact]
    public void Text_has_the_same_runes_even_with_halves_of_pairs()
    {
        for (int round = 0; round < Count; round++)
        {
            string text = new(_random.GetItems<char>("aZ7_é\u01C5\u0660\uD835\uDC00\uDFCE", _random.Next(5)));

            Assert.Equal(
                text.EnumerateRunes()
                    .Select(rune => (rune.Value, Rune.IsLetter(rune), Rune.IsUpper(rune), Rune.IsDigit(rune))),
                Portable
                    .RuneEnumeration.EnumerateRunes(text)
                    .Select(rune =>
                        (
                            rune.Value,
                            Portable.Rune.IsLetter(rune),
                            Portable.Rune.IsUpper(rune),
                            Portable.Rune.IsDigit(rune)
                        )
                    )
            );
            Assert.Equal(
                Rune.DecodeFromUtf16(text, out _, out int length),
                Portable.Rune.DecodeFromUtf16(text, out _, out int ourLength)
            );
            Assert.Equal(length, ourLength);
        }
    }

    [Fact]
    public void ASCII_is_recognised_compared_and_widened_alike()
    {
        for (int round = 0; round < Count; round++)
        {
            byte[] bytes = _random.GetItems<byte>([0x41, 0x7F, 0x80], _random.Next(3));
            char[] text = _random.GetItems<char>("A\u007F\u0080", _random.Next(3));
            char[] widened = new char[text.Length];
            char[] ourWidened = new char[text.Length];

            Assert.Equal(Ascii.IsValid(bytes), Portable.Ascii.IsValid(bytes));
            Assert.Equal(Ascii.IsValid(text), Portable.Ascii.IsValid(text));
            Assert.Equal(Ascii.Equals(bytes, text), Portable.Ascii.Equals(bytes, text));
            Assert.Equal(
                Ascii.ToUtf16(bytes, widened, out int length),
                Portable.Ascii.ToUtf16(bytes, ourWidened, out int ourLength)
            );
            Assert.Equal(widened[..length], ourWidened[..ourLength]);
        }
    }

    [Fact]
    public void Spans_are_searched_and_trimmed_alike()
    {
        const byte Low = (byte)'b';
        const byte High = (byte)'c';
        for (int round = 0; round < Count; round++)
        {
            ReadOnlySpan<byte> text = _random.GetItems("abcd"u8, _random.Next(7));
            ReadOnlySpan<byte> some = _random.GetItems("abcd"u8, _random.Next(3));
            SearchValues<byte> set = SearchValues.Create(some);
            Portable.SearchValues<byte> ourSet = Portable.SearchValues.Create(some);

            Assert.Equal(text.IndexOfAny(set), Portable.SearchValues.IndexOfAny(text, ourSet));
            Assert.Equal(text.IndexOfAnyExcept(set), Portable.SearchValues.IndexOfAnyExcept(text, ourSet));
            Assert.Equal(text.Count(Low), Portable.SpanMembers.Count(text, Low));
            Assert.Equal(text.Count(some), Portable.SpanMembers.Count(text, some));
            Assert.Equal(
                text.IndexOfAnyExceptInRange(Low, High),
                Portable.SpanMembers.IndexOfAnyExceptInRange(text, Low, High)
            );
            Assert.Equal(
                text.LastIndexOfAnyExceptInRange(Low, High),
                Portable.SpanMembers.LastIndexOfAnyExceptInRange(text, Low, High)
            );
            Assert.Equal(text.TrimStart(Low), Portable.SpanMembers.TrimStart(text, Low));
            Assert.Equal(text.TrimStart(some), Portable.SpanMembers.TrimStart(text, some));
            Assert.Equal(text.TrimEnd(some), Portable.SpanMembers.TrimEnd(text, some));
        }
    }

    [Fact]
    public void A_character_that_is_split_between_writes_is_transcoded_whole()
    {
        const string Text = "aé€\U0001D400z";
        using var target = new MemoryStream();

        using (var transcoding = new Portable.TranscodingStream(target, Encoding.Unicode, Encoding.UTF8))
        {
            foreach (byte next in Encoding.UTF8.GetBytes(Text))
            {
                transcoding.WriteByte(next);
            }
        }

        Assert.True(target.CanWrite);
        Assert.Equal(Encoding.Unicode.GetBytes(Text), target.ToArray());
    }
}
