using System.Text;

namespace IfcCodegen.Geometry.Export;

/// <summary>Passes a file's chunks on. The formats do no IO themselves, so each serves every kind of target.</summary>
internal static class ChunkCopy
{
    public static void WriteTo(
        this IEnumerable<ReadOnlyMemory<byte>> chunks,
        Stream target,
        CancellationToken cancellation
    )
    {
        foreach (ReadOnlyMemory<byte> chunk in chunks)
        {
            cancellation.ThrowIfCancellationRequested();
            target.Write(chunk.Span);
        }

        target.Flush();
    }

    /// <summary>For UTF-8 that is cut between characters.</summary>
    public static void WriteTo(this IEnumerable<ReadOnlyMemory<byte>> chunks, TextWriter target)
    {
        foreach (ReadOnlyMemory<byte> chunk in chunks)
        {
            target.Write(Encoding.UTF8.GetString(chunk.Span));
        }
    }

    public static async Task WriteToAsync(
        this IEnumerable<ReadOnlyMemory<byte>> chunks,
        Stream target,
        CancellationToken cancellation
    )
    {
        foreach (ReadOnlyMemory<byte> chunk in chunks)
        {
            cancellation.ThrowIfCancellationRequested();
            await target.WriteAsync(chunk, cancellation).ConfigureAwait(false);
        }

        await target.FlushAsync(cancellation).ConfigureAwait(false);
    }
}
