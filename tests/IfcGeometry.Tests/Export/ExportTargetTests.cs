using System.Globalization;
using System.Text;
using IfcCodegen.Geometry.Export;
using IfcCodegen.Geometry.Tests.Products;

namespace IfcCodegen.Geometry.Tests.Export;

/// <summary>How an export treats its files and streams, whatever the format holds.</summary>
public sealed class ExportTargetTests : IDisposable
{
    private const string OldText = "old";

    private readonly Sketch _sketch = new();
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    // The sphere takes several chunks in either format.
    public ExportTargetTests() =>
        _sketch.Product("IFCWALL", [_sketch.Body(_sketch.Add($"IFCSPHERE({_sketch.Origin},40.)"))], name: @"K\X\FCche");

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public async Task A_stream_that_forbids_synchronous_calls_gets_the_same_bytes()
    {
        List<Shape> shapes = _sketch.Shapes();
        using var glb = new MemoryStream();
        using var obj = new StringWriter { NewLine = "\n" };
        shapes.WriteGlb(glb);
        shapes.WriteObj(obj);

        var glbTarget = new AsyncOnlyStream();
        var objTarget = new AsyncOnlyStream();
        await shapes.WriteGlbAsync(glbTarget, Cancellation);
        await shapes.WriteObjAsync(objTarget, Cancellation);

        Assert.Equal(glb.ToArray(), glbTarget.Written);
        Assert.Equal(obj.ToString(), Encoding.UTF8.GetString([.. objTarget.Written]));
        Assert.Contains("Küche", obj.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_private_file_behind_a_link_is_replaced_and_stays_private()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Windows has no file modes.");
            return;
        }

        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        string target = PathOf("a.glb");
        File.WriteAllText(target, OldText);
        File.SetUnixFileMode(target, Private);
        File.CreateSymbolicLink(PathOf("link.glb"), target);

        _sketch.Shapes().Export(PathOf("link.glb"), Cancellation);

        Assert.Equal("glTF"u8, File.ReadAllBytes(target).AsSpan(0, 4));
        Assert.Equal(Private, File.GetUnixFileMode(target));
    }

    [Theory]
    [InlineData("a.glb")]
    [InlineData("a.obj")]
    public async Task A_file_is_the_same_when_written_asynchronously(string name)
    {
        _sketch.Shapes().Export(PathOf(name), Cancellation);
        byte[] expected = await File.ReadAllBytesAsync(PathOf(name), Cancellation);
        File.Delete(PathOf(name));

        await _sketch.Shapes().ExportAsync(PathOf(name), Cancellation);
        Assert.Equal(expected, await File.ReadAllBytesAsync(PathOf(name), Cancellation));
    }

    [Fact]
    public void The_material_file_is_one_word_and_is_no_other_models()
    {
        _sketch.Shapes().Export(PathOf("my house #1.obj"), Cancellation);
        _sketch.Shapes().Export(PathOf("my_house__1.obj"), Cancellation);

        string[] words = File.ReadLines(PathOf("my house #1.obj")).ElementAt(1).Split(' ', '#');
        Assert.Equal(2, words.Length);
        Assert.StartsWith("newmtl", File.ReadAllText(PathOf(words[1])), StringComparison.Ordinal);
        Assert.Equal(2, _folder.GetFiles("*.mtl").Length);
    }

    [Theory]
    [InlineData("a.glb")]
    [InlineData("a.obj")]
    public void The_budget_of_output_is_exact_and_running_out_keeps_the_old_files(string name)
    {
        _sketch.Shapes().Export(PathOf(name), Cancellation);
        long size = new FileInfo(PathOf(name)).Length;
        _sketch.Shapes(new MeshOptions { MaxOutputBytes = size }).Export(PathOf(name), Cancellation);

        WriteOldFiles();
        List<Shape> shapes = _sketch.Shapes(new MeshOptions { MaxOutputBytes = size - 1 });
        var exception = Assert.Throws<MeshLimitException>(() => shapes.Export(PathOf(name), Cancellation));
        Assert.Equal(MeshLimit.OutputBytes, exception.Limit);
        AssertOnlyOldFiles();
    }

    [Theory]
    [InlineData("a.glb")]
    [InlineData("a.obj")]
    public async Task Cancelling_half_way_keeps_the_old_files(string name)
    {
        WriteOldFiles();
        using var source = new CancellationTokenSource();
        IEnumerable<Shape> Interrupted()
        {
            yield return _sketch.Shapes()[0];
            source.Cancel();
        }

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            Interrupted().ExportAsync(PathOf(name), source.Token)
        );
        AssertOnlyOldFiles();
    }

    [Fact]
    public void An_OBJ_is_kept_if_its_colours_cannot_be_written()
    {
        File.WriteAllText(PathOf("a.obj"), OldText);
        Directory.CreateDirectory(PathOf("a.mtl"));

        Assert.Throws<IOException>(() => _sketch.Shapes().Export(PathOf("a.obj"), Cancellation));
        Assert.Equal(OldText, File.ReadAllText(Assert.Single(_folder.GetFiles()).FullName));
    }

    [Fact]
    public void Coordinates_are_written_as_the_standard_format_writes_them()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 2000; trial++)
        {
            double scale = Math.Pow(10, random.Next(-8, 9));
            double x = (random.NextDouble() - 0.5) * scale;
            double y = Math.Round(x, random.Next(0, 6));
            var text = new ObjText("");
            text.WriteLine("v"u8, new Vector3d(x, y, -0.0));

            string expected = string.Create(
                CultureInfo.InvariantCulture,
                $"v {Math.Round(x, 6) + 0:0.######} {y + 0:0.######} 0"
            );
            Assert.Equal(expected, Encoding.UTF8.GetString(text.Pending.Span));
        }
    }

    private string PathOf(string name) => Path.Combine(_folder.FullName, name);

    private void WriteOldFiles()
    {
        foreach (string name in new[] { "a.glb", "a.obj", "a.mtl" })
        {
            File.WriteAllText(PathOf(name), OldText);
        }
    }

    private void AssertOnlyOldFiles() =>
        Assert.Equal([OldText, OldText, OldText], _folder.GetFiles().Select(file => File.ReadAllText(file.FullName)));

    /// <summary>Behaves as the body of an ASP.NET response does.</summary>
    private sealed class AsyncOnlyStream : Stream
    {
        public List<byte> Written { get; } = [];

        public override bool CanRead => false;

        public override bool CanSeek => false;

        public override bool CanWrite => true;

        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        public override async ValueTask WriteAsync(
            ReadOnlyMemory<byte> buffer,
            CancellationToken cancellationToken = default
        )
        {
            await Task.Yield();
            Written.AddRange(buffer.Span);
        }

        public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
            WriteAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

        public override Task FlushAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public override void Flush() => throw new InvalidOperationException("Synchronous IO is forbidden.");

        public override void Write(byte[] buffer, int offset, int count) =>
            throw new InvalidOperationException("Synchronous IO is forbidden.");

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();
    }
}
