namespace IfcCodegen.Cli.Reports;

/// <summary>Writes a report so that a reader finds the old one or the whole new one, and never a part.</summary>
internal static class ReportFile
{
    public static void Write(string path, Action<Stream> write, CancellationToken cancellation)
    {
        using (FileStream? special = OpenIfSpecial(path))
        {
            if (special is not null)
            {
                write(special);
                return;
            }
        }

        var file = new FileInfo(path);
        FileSystemInfo destination = file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!;
        Replace(destination.FullName, write, cancellation);
    }

    /// <summary>Opens a pipe or a device, such as /dev/stdout or /dev/null, which must not be replaced.</summary>
    private static FileStream? OpenIfSpecial(string path)
    {
        if (Directory.Exists(path))
        {
            throw new UsageException("This is a folder, not the name of a file.");
        }

        FileStream stream;
        try
        {
            stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        }
        catch (FileNotFoundException)
        {
            return null;
        }

        if (!IsRegularFile(stream))
        {
            return stream;
        }

        stream.Dispose();
        return null;
    }

    /// <summary>.NET tells no file's type. A pipe cannot seek, and a device is empty and cannot be cut.</summary>
    private static bool IsRegularFile(FileStream stream)
    {
        if (!stream.CanSeek)
        {
            return false;
        }

        if (stream.Length > 0)
        {
            return true;
        }

        try
        {
            stream.SetLength(0);
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private static void Replace(string destination, Action<Stream> write, CancellationToken cancellation)
    {
        // Beside the destination, since only a move within one file system is a single step.
        string draft = Path.Combine(Path.GetDirectoryName(destination)!, $".{Guid.NewGuid():N}.tmp");
        var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write);
        try
        {
            using (stream)
            {
                if (!OperatingSystem.IsWindows() && File.Exists(destination))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(destination));
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            cancellation.ThrowIfCancellationRequested();
            File.Move(draft, destination, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
