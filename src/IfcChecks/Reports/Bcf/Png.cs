using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;

namespace IfcCodegen.Checks.Reports.Bcf;

/// <summary>Writes red, green and blue bytes as a PNG file.</summary>
internal static class Png
{
    public const int BytesPerPixel = 3;

    private const int HeaderLength = 13;
    private const byte BitDepth = 8;
    private const byte TrueColour = 2;
    private const byte NoFilter = 0;

    private static ReadOnlySpan<byte> Signature => [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A];

    public static void Write(Stream stream, int width, int height, byte[] image)
    {
        Span<byte> header = new byte[HeaderLength];
        BinaryPrimitives.WriteInt32BigEndian(header, width);
        BinaryPrimitives.WriteInt32BigEndian(header[4..], height);
        header[8] = BitDepth;
        header[9] = TrueColour;

        using var rows = new MemoryStream();
        using (var deflater = new ZLibStream(rows, CompressionLevel.Optimal, leaveOpen: true))
        {
            int rowLength = width * BytesPerPixel;
            for (int row = 0; row < height; row++)
            {
                deflater.WriteByte(NoFilter);
                deflater.Write(image, row * rowLength, rowLength);
            }
        }

        stream.Write(Signature);
        WriteChunk(stream, "IHDR"u8, header);
        WriteChunk(stream, "IDAT"u8, rows.ToArray());
        WriteChunk(stream, "IEND"u8, []);
    }

    private static void WriteChunk(Stream stream, ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        var checksum = new Crc32();
        checksum.Append(type);
        checksum.Append(data);

        Span<byte> number = stackalloc byte[sizeof(int)];
        BinaryPrimitives.WriteInt32BigEndian(number, data.Length);
        stream.Write(number);
        stream.Write(type);
        stream.Write(data);
        BinaryPrimitives.WriteUInt32BigEndian(number, checksum.GetCurrentHashAsUInt32());
        stream.Write(number);
    }
}
