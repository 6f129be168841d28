using System.Text;
using Microsoft.CodeAnalysis;

namespace IfcCodegen.Portable;

/// <summary>Takes text in one encoding and passes it on in another. A character may be split between writes.</summary>
[Embedded]
internal sealed class TranscodingStream(Stream target, Encoding targetEncoding, Encoding sourceEncoding)
    : ForwardStream(target)
{
    private readonly Decoder _decoder = sourceEncoding.GetDecoder();
    private readonly Encoder _encoder = targetEncoding.GetEncoder();

    public override void Write(byte[] buffer, int offset, int count) => Transcode(buffer, offset, count, isLast: false);

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            Transcode([], 0, 0, isLast: true);
        }

        base.Dispose(disposing);
    }

    private void Transcode(byte[] buffer, int offset, int count, bool isLast)
    {
        char[] characters = new char[_decoder.GetCharCount(buffer, offset, count, isLast)];
        _decoder.GetChars(buffer, offset, count, characters, 0, isLast);
        byte[] bytes = new byte[_encoder.GetByteCount(characters, 0, characters.Length, isLast)];
        _encoder.GetBytes(characters, 0, characters.Length, bytes, 0, isLast);
        if (bytes.Length > 0)
        {
            base.Write(bytes, 0, bytes.Length);
        }
    }
}
