using System.Buffers.Binary;
using System.Collections.ObjectModel;
using System.IO.Compression;

namespace IfcCodegen.Scanning;

/// <summary>The parts of the work on zip archives that depend on the platform.</summary>
/// <remarks>The offsets are those of PKWARE's APPNOTE, 4.3.12 to 4.3.16.</remarks>
internal static class ZipFormat
{
    private const int EntryChecksumOffset = 16;
    private const int EntryNameLengthOffset = 28;
    private const int EntryExtraLengthOffset = 30;
    private const int EntryCommentLengthOffset = 32;
    private const int EntryFixedLength = 46;

    private const int EndLength = 22;
    private const int EndListStartOffset = 16;

    private const int Zip64LocatorLength = 20;
    private const int Zip64LocatorEndStartOffset = 8;
    private const int Zip64EndListStartOffset = 48;

    /// <summary>The checksum that an archive records for each entry, which the entries keep hidden here.</summary>
    public static Dictionary<ZipArchiveEntry, uint> ReadChecksums(ZipArchive archive, byte[] bytes)
    {
        // The archive has checked its list of entries once it gives them, and gives them in the order of that list.
        ReadOnlyCollection<ZipArchiveEntry> entries = archive.Entries;
        var checksums = new Dictionary<ZipArchiveEntry, uint>(entries.Count);
        ReadOnlySpan<byte> rest = From(bytes, FindListOfEntries(bytes));
        foreach (ZipArchiveEntry entry in entries)
        {
            checksums[entry] = BinaryPrimitives.ReadUInt32LittleEndian(rest[EntryChecksumOffset..]);
            int nameLength = BinaryPrimitives.ReadUInt16LittleEndian(rest[EntryNameLengthOffset..]);
            int extraLength = BinaryPrimitives.ReadUInt16LittleEndian(rest[EntryExtraLengthOffset..]);
            int commentLength = BinaryPrimitives.ReadUInt16LittleEndian(rest[EntryCommentLengthOffset..]);
            rest = rest[(EntryFixedLength + nameLength + extraLength + commentLength)..];
        }

        return checksums;
    }

    /// <summary>Starts an archive on a stream that it leaves open.</summary>
    public static ZipArchive Create(Stream target)
    {
        // .NET Framework asks even a stream that cannot seek for its position.
        Stream positioned = target.CanSeek ? target : new ForwardStream(target);
        return new ZipArchive(positioned, ZipArchiveMode.Create, leaveOpen: true);
    }

    private static ulong FindListOfEntries(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<byte> endSignature = "PK\x05\x06"u8;
        int end = bytes[..^(EndLength - endSignature.Length)].LastIndexOf(endSignature);
        uint start = BinaryPrimitives.ReadUInt32LittleEndian(bytes[(end + EndListStartOffset)..]);
        if (start != uint.MaxValue)
        {
            return start;
        }

        ReadOnlySpan<byte> locator = bytes[(end - Zip64LocatorLength)..];
        ulong zip64End = BinaryPrimitives.ReadUInt64LittleEndian(locator[Zip64LocatorEndStartOffset..]);
        return BinaryPrimitives.ReadUInt64LittleEndian(From(bytes, zip64End)[Zip64EndListStartOffset..]);
    }

    private static ReadOnlySpan<byte> From(ReadOnlySpan<byte> bytes, ulong offset) =>
        offset <= (ulong)bytes.Length
            ? bytes[(int)offset..]
            : throw new InvalidDataException("Its list of entries lies beyond its end.");
}
