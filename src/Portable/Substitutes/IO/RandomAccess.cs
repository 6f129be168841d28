using Microsoft.CodeAnalysis;
using Microsoft.Win32.SafeHandles;

namespace IfcCodegen.Portable;

[Embedded]
internal static class RandomAccess
{
    /// <summary>A span is filled by way of a pooled array, and the pool keeps none that is larger.</summary>
    private const int MaxBytesAtOnce = 1 << 20;

    /// <summary>Threads take turns, because reading moves the position of the handle.</summary>
    public static int Read(SafeFileHandle handle, Span<byte> buffer, long fileOffset)
    {
        lock (handle)
        {
            using var borrowed = new SafeFileHandle(handle.DangerousGetHandle(), ownsHandle: false);
            using var stream = new FileStream(borrowed, FileAccess.Read, bufferSize: 1);
            stream.Position = fileOffset;
            return stream.Read(buffer.Slice(0, Math.Min(buffer.Length, MaxBytesAtOnce)));
        }
    }
}
