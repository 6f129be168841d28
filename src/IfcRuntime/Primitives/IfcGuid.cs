using System.Buffers.Binary;

namespace IfcCodegen;

/// <summary>IFC's GlobalId: the 128 bits of a <see cref="Guid"/> as 22 digits of base 64.</summary>
public static class IfcGuid
{
    private const string Digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
    private const int Length = 22;
    private const int BitsPerDigit = 6;
    private const int DigitMask = (1 << BitsPerDigit) - 1;
    private const int WordBits = 64;
    private const int AsciiCount = 128;

    /// <summary>For each ASCII character. It is -1 for one that is no digit.</summary>
    private static readonly int[] ValueOfDigit =
    [
        .. Enumerable.Range(0, AsciiCount).Select(code => Digits.IndexOf((char)code, StringComparison.Ordinal)),
    ];

    /// <summary>A new random GlobalId.</summary>
    public static string New() => FromGuid(Guid.NewGuid());

    /// <summary>The GlobalId for a <see cref="Guid"/>.</summary>
    public static string FromGuid(Guid value)
    {
        Span<byte> bytes = value.ToByteArray();
        SwapLeadingFields(bytes);
        ulong upper = BinaryPrimitives.ReadUInt64BigEndian(bytes);
        ulong lower = BinaryPrimitives.ReadUInt64BigEndian(bytes[sizeof(ulong)..]);
        Span<char> text = stackalloc char[Length];
        for (int place = Length - 1; place >= 0; place--)
        {
            text[place] = Digits[(int)(lower & DigitMask)];
            lower = (lower >> BitsPerDigit) | (upper << (WordBits - BitsPerDigit));
            upper >>= BitsPerDigit;
        }

        return text.ToString();
    }

    /// <summary>The <see cref="Guid"/> for a GlobalId.</summary>
    /// <exception cref="FormatException">The text is not a GlobalId.</exception>
    public static Guid ToGuid(string globalId)
    {
        if (!TryToGuid(globalId, out Guid value))
        {
            throw new FormatException(
                $"'{globalId}' is not a GlobalId: 22 of the characters 0-9, A-Z, a-z, _ and $, "
                    + "of which the first is 0 to 3."
            );
        }

        return value;
    }

    /// <summary>The <see cref="Guid"/> for a GlobalId, if the text is one.</summary>
    public static bool TryToGuid(string? globalId, out Guid value)
    {
        value = default;
        if (globalId is not { Length: Length } || globalId[0] is < '0' or > '3')
        {
            return false;
        }

        ulong upper = 0;
        ulong lower = 0;
        foreach (char digit in globalId)
        {
            int digitValue = digit < ValueOfDigit.Length ? ValueOfDigit[digit] : -1;
            if (digitValue < 0)
            {
                return false;
            }

            upper = (upper << BitsPerDigit) | (lower >> (WordBits - BitsPerDigit));
            lower = (lower << BitsPerDigit) | (uint)digitValue;
        }

        Span<byte> bytes = stackalloc byte[2 * sizeof(ulong)];
        BinaryPrimitives.WriteUInt64BigEndian(bytes, upper);
        BinaryPrimitives.WriteUInt64BigEndian(bytes[sizeof(ulong)..], lower);
        SwapLeadingFields(bytes);
        value = new Guid(bytes.ToArray());
        return true;
    }

    /// <summary>A <see cref="Guid"/> keeps its first three fields with the lowest byte first.</summary>
    private static void SwapLeadingFields(Span<byte> bytes)
    {
        bytes[..4].Reverse();
        bytes[4..6].Reverse();
        bytes[6..8].Reverse();
    }
}
