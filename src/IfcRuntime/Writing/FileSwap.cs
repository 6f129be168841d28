namespace IfcCodegen.Writing;

/// <summary>
/// Puts a new file in the place of an old one by <c>File.Replace</c>. On Windows that keeps the old file's access
/// rights, attributes and creation time, which a move would drop.
/// </summary>
internal static class FileSwap
{
    public static void Replace(string newFile, string oldFile) =>
        Replace(newFile, oldFile, backup => File.Replace(newFile, oldFile, backup, ignoreMetadataErrors: true));

    /// <summary>
    /// Windows takes two steps, and can fail between them. Without a backup the old file is then gone, and with one it
    /// is left under that name.
    /// </summary>
    public static void Replace(string newFile, string oldFile, Action<string> replaceWithBackup)
    {
        string backup = newFile + ".old";
        try
        {
            replaceWithBackup(backup);
        }
        catch (IOException) when (!File.Exists(oldFile) && File.Exists(backup))
        {
            File.Move(backup, oldFile);
            throw;
        }

        File.Delete(backup);
    }
}
