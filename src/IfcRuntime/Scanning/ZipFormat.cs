using System.IO.Compression;

namespace IfcCodegen.Scanning;

/// <summary>The parts of the work on zip archives that depend on the platform.</summary>
internal static class ZipFormat
{
    /// <summary>The checksum that an archive records for each entry.</summary>
    /// <param name="archive">The archive.</param>
    /// <param name="bytes">What it was opened from, for a platform whose entries keep their checksums hidden.</param>
    public static Dictionary<ZipArchiveEntry, uint> ReadChecksums(ZipArchive archive, byte[] bytes) =>
        archive.Entries.ToDictionary(entry => entry, entry => entry.Crc32);

    /// <summary>Starts an archive on a stream that it leaves open.</summary>
    public static ZipArchive Create(Stream target) => new(target, ZipArchiveMode.Create, leaveOpen: true);
}
