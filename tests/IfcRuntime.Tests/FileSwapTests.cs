using IfcCodegen.Writing;

namespace IfcCodegen.Tests;

public sealed class FileSwapTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Only_the_new_content_is_left_under_the_old_name()
    {
        string oldFile = _folder.Write("a.ifc", "old");

        FileSwap.Replace(_folder.Write("a.tmp", "new"), oldFile);

        Assert.Equal([oldFile], Directory.GetFiles(_folder.Path));
        Assert.Equal("new", File.ReadAllText(oldFile));
    }

    [Fact]
    public void A_failure_between_the_two_steps_of_windows_leaves_the_old_file()
    {
        string oldFile = _folder.Write("a.ifc", "old");
        string newFile = _folder.Write("a.tmp", "new");

        Assert.Throws<IOException>(() => FileSwap.Replace(newFile, oldFile, FailHalfway));

        Assert.Equal([oldFile, newFile], Directory.GetFiles(_folder.Path).Order());
        Assert.Equal("old", File.ReadAllText(oldFile));

        void FailHalfway(string backup)
        {
            File.Move(oldFile, backup);
            throw new IOException("Unable to move the replacement file to the file to be replaced.");
        }
    }
}
