namespace IfcCodegen.Writing;

/// <summary>Takes synchronous writes, and keeps them until they are passed on asynchronously.</summary>
internal sealed class Spool : MemoryStream
{
    private const int FullBytes = 1 << 16;

    /// <summary>False, or a zip archive would go back to fill in a header that has been passed on already.</summary>
    public override bool CanSeek => false;

    public bool IsFull => Length >= FullBytes;

    public async ValueTask EmptyIntoAsync(Stream target, CancellationToken cancellation)
    {
        await target.WriteAsync(GetBuffer().AsMemory(0, (int)Length), cancellation).ConfigureAwait(false);
        SetLength(0);
    }
}
