using System.Runtime.InteropServices;

namespace IfcCodegen.Writing;

/// <summary>
/// Replaces a file in one step: the new content goes to a temporary file beside it, which then takes its name.
/// Disposing of it before <see cref="Commit"/> leaves the old file as it was, and no temporary one.
/// </summary>
internal sealed class FileReplacement : IDisposable
{
    private readonly string _destination;
    private readonly string _temporary;
    private readonly FileStream _stream;

    public FileReplacement(string path)
    {
        _destination = Path.GetFullPath(path);
        string? folder = Path.GetDirectoryName(_destination);
        if (!Directory.Exists(folder))
        {
            throw new DirectoryNotFoundException($"There is no folder {folder} to write {Path.GetFileName(path)} in.");
        }

        if (Directory.Exists(_destination))
        {
            throw new IOException($"{_destination} is a folder, so no file of that name can be written.");
        }

        // Beside the destination, since only a move within one file system is a single step.
        _temporary = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");

        // Only a copy gets a file's Unix permissions here. On Windows File.Replace keeps them.
        bool startsAsCopy = !RuntimeInformation.IsOSPlatform(OSPlatform.Windows) && File.Exists(_destination);
        FileMode mode = startsAsCopy ? FileMode.Truncate : FileMode.CreateNew;
        try
        {
            if (startsAsCopy)
            {
                File.Copy(_destination, _temporary);
            }

            // Without a buffer, closing the stream after a failure has nothing left to write, and cannot fail again.
            _stream = new FileStream(_temporary, mode, FileAccess.Write, FileShare.None, bufferSize: 1);
        }
        catch when (startsAsCopy)
        {
            File.Delete(_temporary);
            throw;
        }
    }

    public Stream Stream => _stream;

    public void Commit()
    {
        _stream.Flush(flushToDisk: true);
        _stream.Dispose();
        if (!File.Exists(_destination))
        {
            File.Move(_temporary, _destination);
        }
        else if (File.GetAttributes(_destination).HasFlag(FileAttributes.ReparsePoint))
        {
            WriteThroughLink();
        }
        else if (RuntimeInformation.IsOSPlatform(OSPlatform.Windows))
        {
            FileSwap.Replace(_temporary, _destination);
        }
        else
        {
            File.Replace(_temporary, _destination, destinationBackupFileName: null, ignoreMetadataErrors: true);
        }
    }

    public void Dispose()
    {
        _stream.Dispose();
        File.Delete(_temporary);
    }

    /// <summary>Nothing here says where a link leads, so the link is kept at the price of the single step.</summary>
    private void WriteThroughLink()
    {
        using FileStream content = File.OpenRead(_temporary);
        using var target = new FileStream(_destination, FileMode.Create, FileAccess.Write, FileShare.None);
        content.CopyTo(target);
        target.Flush(flushToDisk: true);
    }
}
