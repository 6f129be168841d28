using System.Buffers;
using System.Buffers.Text;
using System.Text;

namespace IfcCodegen.Geometry.Export;

/// <summary>The lines of an OBJ file that have not been passed on yet, in UTF-8.</summary>
internal sealed class ObjText(string newLine)
{
    /// <summary>Coordinates are written to a millionth.</summary>
    private const byte Decimals = 6;
    private const long Million = 1_000_000;

    /// <summary>Room for the sign and the digits of any long.</summary>
    private const int MaxNumberBytes = 20;

    private readonly ArrayBufferWriter<byte> _bytes = new();
    private readonly byte[] _newLine = Encoding.UTF8.GetBytes(newLine);
    private long _bytesCleared;

    public ReadOnlyMemory<byte> Pending => _bytes.WrittenMemory;

    /// <summary>The size of the file so far, with what is pending.</summary>
    public long Length => _bytesCleared + _bytes.WrittenCount;

    public void ClearPending()
    {
        _bytesCleared += _bytes.WrittenCount;
        _bytes.ResetWrittenCount();
    }

    public void Write(ReadOnlySpan<byte> text) => _bytes.Write(text);

    public void Write(long number) => Write(number, format: default);

    public void WriteLine(string text)
    {
        Encoding.UTF8.GetBytes(text, _bytes);
        EndLine();
    }

    public void WriteLine(ReadOnlySpan<byte> keyword, Vector3d vector)
    {
        Write(keyword);
        WriteCoordinate(vector.X);
        WriteCoordinate(vector.Y);
        WriteCoordinate(vector.Z);
        EndLine();
    }

    public void EndLine() => Write(_newLine);

    /// <summary>
    /// Writes a space and what the format <c>0.######</c> gives, several times as fast. The limit on coordinates keeps
    /// their millionths within a long.
    /// </summary>
    private void WriteCoordinate(double coordinate)
    {
        long millionths = (long)Math.Round(coordinate * Million);
        Write(millionths < 0 ? " -"u8 : " "u8);
        (long whole, long fraction) = Math.DivRem(Math.Abs(millionths), Million);
        Write(whole);
        if (fraction == 0)
        {
            return;
        }

        byte digits = Decimals;
        while (fraction % 10 == 0)
        {
            fraction /= 10;
            digits--;
        }

        Write("."u8);
        Write(fraction, new StandardFormat('D', digits));
    }

    private void Write(long number, StandardFormat format)
    {
        Utf8Formatter.TryFormat(number, _bytes.GetSpan(MaxNumberBytes), out int length, format);
        _bytes.Advance(length);
    }
}
