using System.Runtime.InteropServices;

namespace IfcCodegen.Cli.Output;

/// <summary>
/// The stream of the tool's results. Its first failure is kept for the end of the run and all later bytes are dropped,
/// so that a full disk or a closed pipe does not keep the tool from saving models and writing reports.
/// </summary>
/// <param name="target">Where the bytes go.</param>
/// <param name="isUnixConsole">Whether that is the console's stream on Unix, which hides a closed pipe.</param>
internal sealed class StandardOutput(Stream target, bool isUnixConsole = false) : Stream
{
    private const int Descriptor = 1;

    /// <summary>EPIPE, on Linux and macOS alike.</summary>
    private const int BrokenPipe = 32;

    /// <summary>Why not everything was written, or null if it was.</summary>
    public string? FailureCause { get; private set; }

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (FailureCause is not null)
        {
            return;
        }

        try
        {
            ReadOnlySpan<byte> rest = isUnixConsole ? WriteToDescriptor(buffer) : buffer;
            target.Write(rest);
            target.Flush();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            FailureCause = exception.Message;
        }
    }

    /// <summary>Each write is flushed already.</summary>
    public override void Flush() { }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    /// <summary>
    /// Returns the bytes that are left after any error but a closed pipe. The console's stream knows which errors to
    /// wait out and which to throw.
    /// </summary>
    private static ReadOnlySpan<byte> WriteToDescriptor(ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            nint written = UnixWrite(Descriptor, in bytes[0], bytes.Length);
            if (written < 0 && Marshal.GetLastPInvokeError() == BrokenPipe)
            {
                throw new IOException("The pipe was closed.");
            }

            if (written <= 0)
            {
                break;
            }

            bytes = bytes[(int)written..];
        }

        return bytes;
    }

    [DllImport("libc", EntryPoint = "write", SetLastError = true)]
    private static extern nint UnixWrite(int descriptor, in byte first, nint count);
}
