namespace IfcCodegen.Cli.Commands;

/// <summary>Expands <c>*</c> and <c>?</c> in any part of a path, which the shells of Windows leave to the program.</summary>
internal static class Wildcards
{
    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <summary>As in a shell, hidden files do not match. Letter case counts where the system's file names have it.</summary>
    private static readonly EnumerationOptions Matching = new() { IgnoreInaccessible = false };

    /// <summary>The files and folders that match, sorted. A path that exists, or has no wildcard, stands for itself.</summary>
    /// <exception cref="UsageException">Nothing matches.</exception>
    public static string[] Expand(string path)
    {
        // The root of a long path, \\?\C:\, holds no wildcard.
        string root = Path.GetPathRoot(path) ?? "";
        string relative = path[root.Length..];
        if (!HasWildcard(relative) || Path.Exists(path))
        {
            return [path];
        }

        string[] matches = [root];
        foreach (string part in relative.Split(Separators, StringSplitOptions.RemoveEmptyEntries))
        {
            matches = [.. matches.SelectMany(folder => Below(folder, part))];
        }

        if (matches.Length == 0)
        {
            throw new UsageException("No file matches this pattern.");
        }

        return [.. matches.Order(StringComparer.Ordinal)];
    }

    private static IEnumerable<string> Below(string folder, string part)
    {
        if (!HasWildcard(part))
        {
            string path = Path.Combine(folder, part);
            return Path.Exists(path) ? [path] : [];
        }

        var directory = new DirectoryInfo(folder.Length == 0 ? "." : folder);
        if (!directory.Exists)
        {
            return [];
        }

        return directory.EnumerateFileSystemInfos(part, Matching).Select(entry => Path.Combine(folder, entry.Name));
    }

    private static bool HasWildcard(string text) => text.AsSpan().ContainsAny('*', '?');
}
