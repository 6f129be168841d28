using System.IO.Compression;
using static IfcCodegen.Tests.Models;

namespace IfcCodegen.Tests;

public sealed class SavingTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(1d, "1.")]
    [InlineData(-0d, "-0.")]
    [InlineData(0.1, "0.1")]
    [InlineData(1e-7, "1.E-07")]
    [InlineData(1.5e300, "1.5E+300")]
    public void A_real_is_written_shortest_and_with_a_point(double value, string written)
    {
        using StepModel model = Open(Sample(1));
        model.Get<Sample>(1).Amount = value;

        Assert.Equal(FileOf(Sample(1, amount: written)), model.Text());
    }

    [Fact]
    public void Reformatting_writes_strictly_and_copies_what_it_cannot()
    {
        using StepModel model = Open(
            "/* gone */ #1 = sample ( 'ä\\x' , 3E-1 , $,$,$,$, label('a'),$,$ ) ; #2=PART('p',2,$,#77);\n"
                + "#3 = POINT('p', (-1.#IND, 0.));\n#4 = WIDGET( A(1) );\njunk"
        );
        using var stream = new MemoryStream();

        IReadOnlyList<Finding> warnings = model.Save(stream, new StepWriteOptions { Reformat = true });

        string expected =
            $"{Sample(1, @"'\X2\00E4\X0\\\x'", "0.3", choice: "LABEL('a')")}\n"
            + "#2=PART('p',2.,$,#77);\n#3 = POINT('p', (-1.#IND, 0.));\n#4=WIDGET(A(1));";
        Assert.Equal(FileOf(expected), model.Text(reformat: true));
        Assert.Equal([9, 11], warnings.Select(warning => warning.Line));
    }

    [Fact]
    public void A_model_is_saved_over_its_own_file_and_does_not_depend_on_it()
    {
        string path = _folder.Write("a.stp", FileOf($"{Sample(1, "'old'")}\n{Sample(2, "'lazy'")}"));
        using StepModel model = StepModel.Open(path, WorkshopSchema.Instance);
        File.WriteAllText(path, "cut");

        model.Get<Sample>(1).Text = "new";
        model.Save(path);

        Assert.Equal(FileOf($"{Sample(1, "'new'")}\n{Sample(2, "'lazy'")}"), File.ReadAllText(path));
        Assert.Single(Directory.GetFiles(_folder.Path));
    }

    [Fact]
    public void A_failed_save_leaves_the_old_file_whole()
    {
        string path = _folder.Write("a.stp", "old");
        using StepModel model = Open(Sample(1));

        Assert.Throws<OperationCanceledException>(() =>
            model.Save(
                path,
                new StepWriteOptions { Reformat = true, CancellationToken = new CancellationToken(canceled: true) }
            )
        );

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.Path))));
    }

    [Fact]
    public void Saving_follows_a_link_and_keeps_the_permissions()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Windows has no Unix permissions.");
            return;
        }

        string target = _folder.Write("a.stp", "old");
        File.SetUnixFileMode(target, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        File.CreateSymbolicLink(_folder.PathOf("link.stp"), target);

        Open(Sample(1)).Save(_folder.PathOf("link.stp"));

        Assert.Equal(
            (FileOf(Sample(1)), UnixFileMode.UserRead | UnixFileMode.UserWrite),
            (File.ReadAllText(target), File.GetUnixFileMode(target))
        );
    }

    [Fact]
    public void An_archive_keeps_its_bytes_and_after_an_edit_its_other_entries()
    {
        byte[] archive = Zip(("texture.png", "pixels"), ("inner/model.stp", FileOf(Sample(1))));
        using StepModel model = OpenBytes(archive);
        string path = _folder.PathOf("out.ifczip");

        model.Save(path);
        Assert.Equal(archive, File.ReadAllBytes(path));

        model.Get<Sample>(1).Whole = 5;
        model.Save(path);
        using ZipArchive saved = ZipFile.OpenRead(path);
        Assert.Equal(["inner/model.stp", "texture.png"], saved.Entries.Select(entry => entry.FullName));
        Assert.Equal(5, StepModel.Open(path, WorkshopSchema.Instance).Get<Sample>(1).Whole);
    }

    [Fact]
    public void An_archive_that_is_too_large_ambiguous_or_altered_is_refused()
    {
        static string Refusal(byte[] archive, long limit = long.MaxValue) =>
            Assert
                .Throws<StepFormatException>(() => OpenBytes(archive, new StepReadOptions { MaxUnpackedBytes = limit }))
                .Message;

        byte[] archive = Zip(("a.ifc", FileOf(Sample(1, "'x'"))));
        Assert.Contains("MaxUnpackedBytes", Refusal(archive, 100), StringComparison.Ordinal);
        Assert.Contains("2 models", Refusal(Zip(("a.ifc", ""), ("b.ifc", ""))), StringComparison.Ordinal);
        archive[archive.AsSpan().IndexOf("'x'"u8) + 1] = (byte)'y';
        Assert.Contains("checksum", Refusal(archive), StringComparison.Ordinal);
    }

    [Fact]
    public void A_stream_that_cannot_seek_is_read()
    {
        using var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
        {
            Open(Repeated(9000, id => Sample(id))).Save(packer);
        }

        packed.Position = 0;
        using var unpacker = new GZipStream(packed, CompressionMode.Decompress);
        Assert.Equal(9000, StepModel.Open(unpacker, WorkshopSchema.Instance).Count);
    }
}
