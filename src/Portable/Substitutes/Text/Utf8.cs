using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;

namespace IfcCodegen.Portable;

[Embedded]
internal static class Utf8
{
    private const ulong BeyondAsciiBits = 0x8080_8080_8080_8080;

    /// <summary>Whether the bytes are well-formed by table 3-7 of the Unicode standard.</summary>
    public static bool IsValid(ReadOnlySpan<byte> value)
    {
        ReadOnlySpan<byte> rest = value;
        while (!rest.IsEmpty)
        {
            bool isAsciiWord = rest.Length >= sizeof(ulong) && (MemoryMarshal.Read<ulong>(rest) & BeyondAsciiBits) == 0;
            int length = isAsciiWord ? sizeof(ulong) : LengthOfFirstCharacter(rest);
            if (length == 0)
            {
                return false;
            }

            rest = rest.Slice(length);
        }

        return true;
    }

    /// <summary>Zero if the bytes do not start with a character.</summary>
    private static int LengthOfFirstCharacter(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [<= 0x7F, ..] => 1,
            [>= 0xC2 and <= 0xDF, >= 0x80 and <= 0xBF, ..] => 2,

            // Forms that are longer than they need be, surrogates, and what lies beyond U+10FFFF.
            [0xE0, < 0xA0, ..] or [0xF0, < 0x90, ..] or [0xED, > 0x9F, ..] or [0xF4, > 0x8F, ..] => 0,

            [>= 0xE0 and <= 0xEF, >= 0x80 and <= 0xBF, >= 0x80 and <= 0xBF, ..] => 3,
            [>= 0xF0 and <= 0xF4, >= 0x80 and <= 0xBF, >= 0x80 and <= 0xBF, >= 0x80 and <= 0xBF, ..] => 4,
            _ => 0,
        };
}
