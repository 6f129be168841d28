using System.Buffers;
using Microsoft.CodeAnalysis;

namespace IfcCodegen.Portable;

[Embedded]
internal static class Ascii
{
    private const int MaxCode = 0x7F;

    public static bool IsValid(ReadOnlySpan<byte> value)
    {
        foreach (byte code in value)
        {
            if (code > MaxCode)
            {
                return false;
            }
        }

        return true;
    }

    public static bool IsValid(ReadOnlySpan<char> value)
    {
        foreach (char code in value)
        {
            if (code > MaxCode)
            {
                return false;
            }
        }

        return true;
    }

    public static bool Equals(ReadOnlySpan<byte> left, ReadOnlySpan<char> right)
    {
        if (left.Length != right.Length)
        {
            return false;
        }

        for (int i = 0; i < left.Length; i++)
        {
            if (left[i] != right[i] || left[i] > MaxCode)
            {
                return false;
            }
        }

        return true;
    }

    public static OperationStatus ToUtf16(ReadOnlySpan<byte> source, Span<char> destination, out int charsWritten)
    {
        int count = Math.Min(source.Length, destination.Length);
        for (charsWritten = 0; charsWritten < count; charsWritten++)
        {
            if (source[charsWritten] > MaxCode)
            {
                return OperationStatus.InvalidData;
            }

            destination[charsWritten] = (char)source[charsWritten];
        }

        return count == source.Length ? OperationStatus.Done : OperationStatus.DestinationTooSmall;
    }
}
