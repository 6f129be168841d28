using System.IO.Compression;
using IfcCodegen.Scanning;

namespace IfcCodegen.Writing;

/// <summary>Copies the textures and documents that an archive may hold beside the model.</summary>
internal static class SideEntries
{
    private const int BufferBytes = 1 << 16;

    /// <exception cref="StepFormatException">An entry is damaged.</exception>
    public static void Copy(ModelArchive original, ZipArchive target, CancellationToken cancellation)
    {
        byte[] buffer = new byte[BufferBytes];
        using ZipArchive source = original.Open();
        foreach (ZipArchiveEntry entry in source.Entries.Where(entry => entry.FullName != original.EntryName))
        {
            try
            {
                CopyEntry(entry, target, buffer, cancellation);
            }
            catch (InvalidDataException exception)
            {
                throw new StepFormatException(
                    $"The archive's entry {entry.FullName} is damaged, and cannot be copied: {exception.Message} "
                        + "The model can be saved without the archive.",
                    exception
                );
            }
        }
    }

    private static void CopyEntry(
        ZipArchiveEntry entry,
        ZipArchive target,
        byte[] buffer,
        CancellationToken cancellation
    )
    {
        if (entry.FullName.Length == 0)
        {
            throw new InvalidDataException("It has no name.");
        }

        using Stream from = entry.Open();
        ZipArchiveEntry copy = target.CreateEntry(entry.FullName);
        copy.LastWriteTime = entry.LastWriteTime;
        using Stream to = copy.Open();

        uint checksum = 0;
        for (int count = from.Read(buffer); count > 0; count = from.Read(buffer))
        {
            cancellation.ThrowIfCancellationRequested();
            checksum = Crc32.Append(checksum, buffer.AsSpan(0, count));
            to.Write(buffer, 0, count);
        }

        // The copy gets a checksum of its own, which would hide the damage for good.
        if (checksum != entry.Crc32)
        {
            throw new InvalidDataException("It does not match its checksum.");
        }
    }
}
