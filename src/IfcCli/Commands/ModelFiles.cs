namespace IfcCodegen.Cli.Commands;

/// <summary>Tells models from other files by their names.</summary>
internal static class ModelFiles
{
    private static readonly string[] Extensions = [".ifc", ".ifczip", ".ifcxml", ".stp", ".step"];
    private static readonly string[] WrittenExtensions = [.. Extensions, ".p21", ".stpx", ".zip"];

    /// <summary>The path, if a model can be saved under that name.</summary>
    public static string Writable(string path)
    {
        if (!HasExtension(path, WrittenExtensions))
        {
            throw new UsageException($"The name {path} must end in one of {string.Join(", ", WrittenExtensions)}.");
        }

        return path;
    }

    public static bool IsModelName(string path) => HasExtension(path, Extensions);

    /// <summary>Whether the name ends in one of the extensions, in any letter case.</summary>
    public static bool HasExtension(string path, string[] extensions) =>
        extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    /// <summary>The files that an argument stands for: a file, a folder, or a pattern for several of them.</summary>
    public static string[] At(string path) => [.. Wildcards.Expand(path).SelectMany(InFolderOrItself)];

    /// <summary>The models at any depth below a folder, sorted by path. Any other path stands for itself.</summary>
    private static string[] InFolderOrItself(string path)
    {
        if (!Directory.Exists(path))
        {
            return [path];
        }

        var search = new EnumerationOptions { RecurseSubdirectories = true, IgnoreInaccessible = false };
        IEnumerable<string> models = Directory.EnumerateFiles(path, "*", search).Where(IsModelName);
        string[] sorted = [.. models.Order(StringComparer.Ordinal)];
        if (sorted.Length == 0)
        {
            throw new UsageException($"The folder holds no file that ends in {string.Join(", ", Extensions)}.");
        }

        return sorted;
    }
}
