using System.IO.Compression;
using IfcCodegen.Scanning;

namespace IfcCodegen.Writing;

/// <summary>Copies the textures and documents that an archive may hold beside the model.</summary>
internal static class SideEntries
{
    private const int BufferBytes = 1 << 16;

    /// <exception cref="StepFormatException">An entry is damaged.</exception>
    public static IEnumerable<WritingStep> Copy(ModelArchive original, ZipArchive target)
    {
        byte[] buffer = new byte[BufferBytes];
        using ZipArchive source = original.Open();
        Dictionary<ZipArchiveEntry, uint> checksums = ZipFormat.ReadChecksums(source, original.Bytes);
        foreach (ZipArchiveEntry entry in source.Entries.Where(entry => entry.FullName != original.EntryName))
        {
            foreach (WritingStep step in CopyEntry(entry, checksums[entry], target, buffer))
            {
                yield return step;
            }
        }
    }

    private static IEnumerable<WritingStep> CopyEntry(
        ZipArchiveEntry entry,
        uint recordedChecksum,
        ZipArchive target,
        byte[] buffer
    )
    {
        if (entry.FullName.Length == 0)
        {
            throw Damaged(entry, "It has no name.");
        }

        using Stream from = Unpacking(entry, entry.Open);
        ZipArchiveEntry copy = target.CreateEntry(entry.FullName);
        copy.LastWriteTime = entry.LastWriteTime;
        using Stream to = copy.Open();

        int Read() => Unpacking(entry, () => from.Read(buffer));
        uint checksum = 0;
        for (int count = Read(); count > 0; count = Read())
        {
            checksum = Crc32.Append(checksum, buffer.AsSpan(0, count));
            to.Write(buffer, 0, count);
            yield return default;
        }

        // The copy gets a checksum of its own, which would hide the damage for good.
        if (checksum != recordedChecksum)
        {
            throw Damaged(entry, "It does not match its checksum.");
        }
    }

    /// <summary>The archive lies in memory, so whatever goes wrong in reading it is damage.</summary>
    private static T Unpacking<T>(ZipArchiveEntry entry, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (ModelArchive.IsDamage(exception))
        {
            throw Damaged(entry, exception.Message, exception);
        }
    }

    private static StepFormatException Damaged(ZipArchiveEntry entry, string cause, Exception? inner = null) =>
        new(
            $"The archive's entry {entry.FullName} is damaged, and cannot be copied: {cause} "
                + "The model can be saved without the archive.",
            inner
        );
}
