using System.Buffers.Binary;

namespace IfcCodegen.Scanning;

/// <summary>
/// The checksum of a zip entry. <c>ZipArchive</c> does not test it, and would hand over damaged text as sound.
/// </summary>
internal static class Crc32
{
    private const uint Polynomial = 0xEDB88320;
    private const int Lanes = 8;
    private const int LaneSize = 256;

    // Slicing-by-8: lane k holds the checksum of each byte followed by k zero bytes, so that eight bytes go in one
    // step.
    private static readonly uint[] Table = BuildTable();

    public static uint Of(SourceText text)
    {
        const int PieceBytes = 1 << 30;
        uint checksum = 0;
        for (long offset = 0; offset < text.Length; offset += PieceBytes)
        {
            checksum = Append(checksum, text.Between(offset, Math.Min(text.Length, offset + PieceBytes)));
        }

        return checksum;
    }

    /// <summary>The checksum after some more bytes. That of no bytes is zero.</summary>
    public static uint Append(uint checksum, ReadOnlySpan<byte> bytes)
    {
        uint[] table = Table;
        uint crc = ~checksum;
        for (; bytes.Length >= Lanes; bytes = bytes[Lanes..])
        {
            ulong block = BinaryPrimitives.ReadUInt64LittleEndian(bytes) ^ crc;
            crc = 0;
            for (int lane = Lanes - 1; lane >= 0; lane--)
            {
                crc ^= table[(lane * LaneSize) + (byte)block];
                block >>= 8;
            }
        }

        foreach (byte value in bytes)
        {
            crc = table[(byte)crc ^ value] ^ (crc >> 8);
        }

        return ~crc;
    }

    private static uint[] BuildTable()
    {
        uint[] table = new uint[Lanes * LaneSize];
        for (int index = 0; index < table.Length; index++)
        {
            uint crc = index < LaneSize ? (uint)index : table[index - LaneSize];
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ ((crc & 1) * Polynomial);
            }

            table[index] = crc;
        }

        return table;
    }
}
