namespace IfcCodegen.Geometry.Export;

/// <summary>
/// A temporary file that replaces its destination in one step once it is whole. Disposing of it before that deletes
/// it, and leaves the destination as it was.
/// </summary>
internal sealed class DraftFile : IDisposable
{
    private readonly string _destination;
    private readonly string _path;

    public DraftFile(string destination)
    {
        _destination = Path.GetFullPath(destination);
        string folder = Path.GetDirectoryName(_destination)!;
        string name = Path.GetFileName(_destination);
        if (!Directory.Exists(folder))
        {
            throw new DirectoryNotFoundException($"There is no folder {folder} to write {name} in.");
        }

        if (Directory.Exists(_destination))
        {
            throw new IOException($"{_destination} is a folder, so no file of that name can be written.");
        }

        // It lies beside the destination, since only a move within one file system is a single step. It has no buffer,
        // which a full disk would refuse once more while the draft is being closed.
        _path = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
        Stream = new FileStream(_path, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
    }

    public Stream Stream { get; }

    public void Commit()
    {
        Stream.Dispose();
        File.Move(_path, _destination, overwrite: true);
    }

    public void Dispose()
    {
        Stream.Dispose();
        File.Delete(_path);
    }
}
