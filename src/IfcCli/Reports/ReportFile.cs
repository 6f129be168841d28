using IfcCodegen.Writing;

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

        using var replacement = new FileReplacement(path);

        // It is flushed and not disposed of, since that would close the file before it is committed.
        var buffered = new BufferedStream(replacement.Stream);
        write(buffered);
        buffered.Flush();
        cancellation.ThrowIfCancellationRequested();
        replacement.Commit();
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
}
