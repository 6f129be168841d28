namespace IfcCodegen.Writing;

/// <summary>
/// Replaces a file in one step: the new content goes to a temporary file beside it, which then takes its name.
/// Disposing of it before <see cref="Commit"/> leaves the old file as it was, and no temporary one.
/// </summary>
/// <remarks>The geometry module and the tool compile this file too, which keeps it out of the public API.</remarks>
internal sealed class FileReplacement : IDisposable
{
    private readonly string _destination;
    private readonly string _temporary;
    private readonly FileStream _stream;

    /// <summary>Where the path is a symbolic link, the file that it leads to is replaced.</summary>
    public FileReplacement(string path)
    {
        var file = new FileInfo(path);
        FileSystemInfo target = file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!;
        _destination = target.FullName;
        string? folder = Path.GetDirectoryName(_destination);
        if (!Directory.Exists(folder))
        {
            throw new DirectoryNotFoundException($"There is no folder {folder} to write {target.Name} in.");
        }

        if (Directory.Exists(_destination))
        {
            throw new IOException($"{_destination} is a folder, so no file of that name can be written.");
        }

        // Without a buffer, closing the stream after a failure has nothing left to write, and cannot fail again.
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.Write,
            Share = FileShare.None,
            BufferSize = 0,
        };
        if (!OperatingSystem.IsWindows() && File.Exists(_destination))
        {
            // The new content of a private file is never readable by others, even while it is written.
            options.UnixCreateMode = File.GetUnixFileMode(_destination);
        }

        // Beside the destination, since only a move within one file system is a single step.
        _temporary = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
        _stream = new FileStream(_temporary, options);
    }

    public Stream Stream => _stream;

    public void Commit()
    {
        if (!OperatingSystem.IsWindows() && File.Exists(_destination))
        {
            // The process's umask may have taken permissions away when the file was created.
            File.SetUnixFileMode(_stream.SafeFileHandle, File.GetUnixFileMode(_destination));
        }

        _stream.Flush(flushToDisk: true);
        _stream.Dispose();
        if (OperatingSystem.IsWindows() && File.Exists(_destination))
        {
            FileSwap.Replace(_temporary, _destination);
            return;
        }

        File.Move(_temporary, _destination, overwrite: true);
    }

    public void Dispose()
    {
        _stream.Dispose();
        File.Delete(_temporary);
    }
}
