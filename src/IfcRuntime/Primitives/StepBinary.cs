using System.Diagnostics.CodeAnalysis;

namespace IfcCodegen;

/// <summary>A BINARY value: an immutable sequence of bits.</summary>
public sealed class StepBinary : IEquatable<StepBinary>
{
    // Right-aligned, as in a file: the unused bits are the highest of the first byte, and are zero.
    private readonly byte[] _bytes;

    /// <summary>Copies whole bytes.</summary>
    public StepBinary(ReadOnlySpan<byte> bytes)
        : this(bytes.ToArray(), bytes.Length * 8L) { }

    private StepBinary(byte[] bytes, long bitCount)
    {
        _bytes = bytes;
        BitCount = bitCount;
    }

    /// <summary>The number of bits.</summary>
    public long BitCount { get; }

    /// <summary>
    /// The bits, first bit highest. Where they do not fill whole bytes, the first byte starts with zeros.
    /// </summary>
    public ReadOnlyMemory<byte> Bytes => _bytes;

    /// <summary>Makes a value from a text of <c>0</c> and <c>1</c>.</summary>
    /// <exception cref="FormatException">The text has another character.</exception>
    public static StepBinary FromBits(string bits)
    {
        ArgumentNullException.ThrowIfNull(bits);
        int wrong = bits.AsSpan().IndexOfAnyExcept('0', '1');
        if (wrong >= 0)
        {
            throw new FormatException($"A bit is 0 or 1, but the text has '{bits[wrong]}' at index {wrong}.");
        }

        byte[] bytes = new byte[(bits.Length + 7) / 8];
        for (int fromEnd = 0; fromEnd < bits.Length; fromEnd++)
        {
            int bit = bits[^(1 + fromEnd)] - '0';
            bytes[^(1 + (fromEnd / 8))] |= (byte)(bit << (fromEnd % 8));
        }

        return new StepBinary(bytes, bits.Length);
    }

    /// <summary>The bits as a text of <c>0</c> and <c>1</c>.</summary>
    public string ToBits()
    {
        char[] bits = new char[checked((int)BitCount)];
        for (int fromEnd = 0; fromEnd < bits.Length; fromEnd++)
        {
            int bit = (_bytes[^(1 + (fromEnd / 8))] >> (fromEnd % 8)) & 1;
            bits[^(1 + fromEnd)] = (char)('0' + bit);
        }

        return new string(bits);
    }

    /// <summary>
    /// The value as a file has it between double quotes: the count of unused bits, then hexadecimal digits.
    /// </summary>
    public override string ToString()
    {
        int digits = (int)((BitCount + 3) / 4);
        long unusedBits = (digits * 4L) - BitCount;
        return (char)('0' + unusedBits) + Convert.ToHexString(_bytes)[^digits..];
    }

    /// <inheritdoc/>
    public bool Equals(StepBinary? other) =>
        other is not null && BitCount == other.BitCount && _bytes.AsSpan().SequenceEqual(other._bytes);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as StepBinary);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(_bytes);
        return hash.ToHashCode();
    }

    internal static bool TryParse(string text, [NotNullWhen(true)] out StepBinary? value)
    {
        value = null;
        if (text.Length == 0 || text[0] is < '0' or > '3' || !text.All(char.IsAsciiHexDigit))
        {
            return false;
        }

        long bitCount = ((text.Length - 1) * 4L) - (text[0] - '0');
        if (bitCount < 0)
        {
            return false;
        }

        byte[] bytes = Convert.FromHexString(text.Length % 2 == 1 ? text[1..] : "0" + text[1..]);
        if (bitCount % 8 != 0)
        {
            bytes[0] &= (byte)((1 << (int)(bitCount % 8)) - 1);
        }

        value = new StepBinary(bytes, bitCount);
        return true;
    }
}
