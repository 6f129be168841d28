using System.Text;
using static IfcCodegen.Tests.Models;

namespace IfcCodegen.Tests;

public sealed class AsyncTests : IDisposable
{
    private static readonly string LargeFile = FileOf(Repeated(30_000, id => $"{Sample(id, $"'text {id}'")}\n"));

    private readonly TemporaryFolder _folder = new();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_stream_that_refuses_synchronous_calls_is_read_bare_or_as_an_archive()
    {
        foreach (byte[] bytes in new[] { Encoding.ASCII.GetBytes(LargeFile), Zip(("a.ifc", LargeFile)) })
        {
            using var body = new WebBody(bytes);
            using StepModel model = await StepModel.OpenAsync(body, WorkshopSchema.Instance, Token);

            Assert.Equal(LargeFile, model.Text());
        }
    }

    [Theory]
    [InlineData("utf-8", false, false, false)]
    [InlineData("utf-8", true, false, false)]
    [InlineData("utf-16", true, false, false)]
    [InlineData("utf-8", false, true, false)]
    [InlineData("utf-8", true, false, true)]
    public async Task Saving_gives_the_same_text_in_small_pieces(
        string encoding,
        bool edit,
        bool reformat,
        bool compress
    )
    {
        using StepModel model = OpenBytes(Encoding.GetEncoding(encoding).GetBytes(LargeFile));
        if (edit)
        {
            model.Get<Sample>(15_000).Whole = 7;
        }

        using var body = new WebBody([]);
        await model.SaveAsync(body, new StepWriteOptions { Reformat = reformat, Compress = compress }, Token);

        byte[] saved = body.Written.ToArray();
        Assert.Equal(compress, saved.AsSpan().StartsWith("PK"u8));
        Assert.Equal(model.Bytes(reformat), compress ? OpenBytes(saved).Bytes() : saved);
        Assert.InRange(body.LongestWrite, 1, saved.Length * 2 / 3);
        Assert.True(body.IsFlushed);
    }

    [Fact]
    public async Task A_path_is_saved_and_opened_with_any_sequence_of_schemas()
    {
        string path = _folder.PathOf("a.ifczip");
        List<StepSchema> schemas = [WorkshopSchema.Instance];
        using StepModel model = Open(Sample(1, "'kept'"));

        Assert.Empty(await model.SaveAsync(path, Token));
        using StepModel awaited = await StepModel.OpenAsync(path, schemas, Token);
        using StepModel opened = StepModel.Open(path, schemas.Where(schema => !schema.IsPartial));

        Assert.Equal(("kept", "kept"), (awaited.Get<Sample>(1).Text, opened.Get<Sample>(1).Text));
        Assert.Throws<ArgumentException>(() => StepModel.Open(path, schemas.Skip(1)));
    }

    [Fact]
    public async Task Either_token_cancels_and_the_old_file_stays()
    {
        var cancelled = new CancellationToken(canceled: true);
        var reading = new StepReadOptions { CancellationToken = cancelled };
        var writing = new StepWriteOptions { CancellationToken = cancelled };
        string path = _folder.Write("a.stp", FileOf(Sample(1)));
        using StepModel model = Open(Sample(2));
        using var body = new WebBody(model.Bytes());
        Func<Task>[] calls =
        [
            () => StepModel.OpenAsync(path, WorkshopSchema.Instance, cancelled),
            () => StepModel.OpenAsync(body, WorkshopSchema.Instance, cancelled),
            () => StepModel.OpenAsync(body, reading, WorkshopSchema.Instance),
            () => model.SaveAsync(path, cancelled),
            () => model.SaveAsync(path, writing, Token),
            () => model.SaveAsync(body, cancelled),
            () => model.SaveAsync(body, writing, Token),
        ];

        foreach (Func<Task> call in calls)
        {
            await Assert.ThrowsAnyAsync<OperationCanceledException>(call);
        }

        Assert.Equal(FileOf(Sample(1)), File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.Path))));
        Assert.Equal(0, body.Written.Length);
    }

    /// <summary>Like the body of a request or a response in ASP.NET: it cannot seek, and refuses to block.</summary>
    private sealed class WebBody(byte[] content) : Stream
    {
        private readonly MemoryStream _content = new(content);

        public MemoryStream Written { get; } = new();

        public int LongestWrite { get; private set; }

        public bool IsFlushed { get; private set; }

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => true;

        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken)
        {
            await Task.Yield();
            return _content.Read(buffer.Span);
        }

        public override async ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken)
        {
            await Task.Yield();
            Written.Write(buffer.Span);
            LongestWrite = Math.Max(LongestWrite, buffer.Length);
            IsFlushed = false;
        }

        public override Task<int> ReadAsync(
            byte[] buffer,
            int offset,
            int count,
            CancellationToken cancellationToken
        ) => ReadAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

        public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
            WriteAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

        public override Task FlushAsync(CancellationToken cancellationToken)
        {
            IsFlushed = true;
            return Task.CompletedTask;
        }

        public override void Flush() => throw Blocking();

        public override int Read(byte[] buffer, int offset, int count) => throw Blocking();

        public override void Write(byte[] buffer, int offset, int count) => throw Blocking();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        private static InvalidOperationException Blocking() => new("Synchronous operations are disallowed.");
    }
}
