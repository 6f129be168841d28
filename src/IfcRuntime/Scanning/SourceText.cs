using System.Runtime.CompilerServices;
using System.Text;
using IfcCodegen.Primitives;

namespace IfcCodegen.Scanning;

/// <summary>
/// The bytes of a file, in one managed block that may be larger than 2 GB. They are a copy, so that nothing
/// that happens to the file afterwards can change a model.
/// </summary>
internal sealed class SourceText
{
    private const int ReadBufferBytes = 1 << 16;

    private ByteBlock _block;

    /// <summary>Makes room for bytes that the caller then fills in.</summary>
    public SourceText(long length)
    {
        _block = new ByteBlock(length);
        Length = length;
        Lines = new LineIndex(this);
    }

    public long Length { get; private set; }

    /// <summary>For strings whose bytes are not UTF-8. Null is Windows-1252.</summary>
    public Encoding? FallbackEncoding { get; set; }

    /// <summary>
    /// Whether the file declares the third edition of Part 21, which has UTF-8 in strings and names for constants.
    /// </summary>
    public bool IsThirdEdition { get; set; }

    public LineIndex Lines { get; }

    public static SourceText WithCapacity(long capacity) => new(capacity) { Length = 0 };

    /// <summary>Makes room for the rest of a stream, where that is known.</summary>
    public static SourceText WithRoomFor(Stream stream) =>
        WithCapacity(stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0);

    public static SourceText Of(ReadOnlySpan<byte> bytes)
    {
        var text = new SourceText(bytes.Length);
        bytes.CopyTo(text.Writable(0, bytes.Length));
        return text;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Slice(long offset, int length) => Writable(offset, length);

    /// <summary>The bytes from an offset up to another, or as many of them as a span holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Between(long start, long end) =>
        Writable(start, (int)Math.Min(end - start, int.MaxValue));

    public ReadOnlySpan<byte> From(long offset) => Between(offset, Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Writable(long offset, int length)
    {
        if (offset < 0 || length < 0 || offset + length > Length)
        {
            ThrowOutOfRange();
        }

        return _block.Slice(offset, length);
    }

    public void Append(ReadOnlySpan<byte> bytes)
    {
        long start = Length;
        if (start + bytes.Length > _block.Capacity)
        {
            _block = _block.Enlarged(needed: start + bytes.Length, wanted: start * 2);
        }

        Length += bytes.Length;
        bytes.CopyTo(Writable(start, bytes.Length));
    }

    /// <summary>
    /// Appends the rest of a stream, and gives false if that would make the text longer than a limit.
    /// </summary>
    public bool TryAppendAll(Stream stream, long maxLength, CancellationToken cancellation)
    {
        byte[] buffer = new byte[ReadBufferBytes];
        for (int count = stream.Read(buffer); count > 0; count = stream.Read(buffer))
        {
            cancellation.ThrowIfCancellationRequested();
            if (Length + count > maxLength)
            {
                return false;
            }

            Append(buffer.AsSpan(0, count));
        }

        return true;
    }

    public async Task AppendAllAsync(Stream stream, CancellationToken cancellation)
    {
        byte[] buffer = new byte[ReadBufferBytes];
        int count;
        do
        {
            cancellation.ThrowIfCancellationRequested();
            count = await stream.ReadAsync(buffer, cancellation).ConfigureAwait(false);
            Append(buffer.AsSpan(0, count));
        } while (count > 0);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public string DecodeString(ulong slot)
    {
        long offset = Slot.StringOffset(slot);
        int plainLength = Slot.PlainLength(slot);
        if (plainLength != Slot.IrregularString)
        {
            return Encoding.Latin1.GetString(Slice(offset, plainLength));
        }

        return DecodeIrregular(From(offset));
    }

    /// <summary>The number of characters in a string, or null for one that only decoding tells.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public int? CountStrictCharacters(ulong slot)
    {
        int end = StrictString.Read(From(Slot.StringOffset(slot)), 0, [], out int count);
        return end == Lexer.NotFound ? null : count;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private string DecodeIrregular(ReadOnlySpan<byte> rest)
    {
        const int MaxShortLength = 128;
        Span<char> characters = stackalloc char[MaxShortLength];
        int end = StrictString.Read(rest, 0, characters, out int count);
        if (end != Lexer.NotFound && count <= MaxShortLength)
        {
            return characters[..count].ToString();
        }

        return StringDecoder.Decode(rest[..Lexer.StringEnd(rest, 0)], FallbackEncoding, out _);
    }

    private static void ThrowOutOfRange() =>
        throw new InvalidOperationException("A span lies outside the source text.");
}
