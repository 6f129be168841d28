using System.Text;

namespace IfcGenerator.Disk;

/// <summary>
/// A folder that is kept equal to the generator's output. It has a list of what was written there, so that an update
/// removes those files that are no longer generated, and never one of the user's.
/// </summary>
internal sealed class GeneratedFolder(string path)
{
    private const string ListName = "generated-files.txt";

    private readonly string _root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    /// <summary>The list, with a relative path on each line.</summary>
    public string ListPath => Path.Combine(_root, ListName);

    /// <summary>A file that has the right content already is not touched, so that no build takes it for changed.</summary>
    public void Update(IReadOnlyList<GeneratedFile> files)
    {
        string[] names = [.. files.Select(file => file.Name)];
        string[] earlierNames = File.Exists(ListPath) ? File.ReadAllLines(ListPath) : [];

        // Removing comes first: where letter case does not count, a stale name may be that of a new file.
        foreach (string stale in earlierNames.Except(names).Where(name => name.Length > 0))
        {
            Remove(stale);
        }

        foreach (GeneratedFile file in files)
        {
            WriteIfDifferent(Path.Combine(_root, file.Name), file.Text);
        }

        WriteIfDifferent(ListPath, string.Concat(names.Select(name => name + "\n")));
    }

    /// <summary>The file appears whole or not at all, since an editor's build may run beside a real one.</summary>
    private static void WriteIfDifferent(string path, string text)
    {
        byte[] content = [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text)];
        if (File.Exists(path) && File.ReadAllBytes(path).AsSpan().SequenceEqual(content))
        {
            return;
        }

        string folder = Directory.CreateDirectory(Path.GetDirectoryName(path)!).FullName;
        string temporary = Path.Combine(folder, Path.GetRandomFileName());
        try
        {
            File.WriteAllBytes(temporary, content);
            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    private void Remove(string name)
    {
        string stale = Path.GetFullPath(name, _root);
        if (!stale.StartsWith(_root + Path.DirectorySeparatorChar, StringComparison.Ordinal))
        {
            throw new IOException($"{ListPath} names {name}, which lies outside its folder. Delete that list.");
        }

        if (File.Exists(stale))
        {
            File.Delete(stale);
        }
    }
}
