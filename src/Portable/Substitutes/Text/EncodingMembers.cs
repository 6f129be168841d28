using System.Buffers;
using System.Text;
using Microsoft.CodeAnalysis;

namespace IfcCodegen.Portable;

[Embedded]
internal static class EncodingMembers
{
    extension(Encoding)
    {
        /// <summary>Only for writing, to a stream that stays open.</summary>
        public static Stream CreateTranscodingStream(
            Stream inner,
            Encoding innerEncoding,
            Encoding outerEncoding,
            bool leaveOpen
        ) =>
            leaveOpen
                ? new TranscodingStream(inner, innerEncoding, outerEncoding)
                : throw new NotSupportedException("The inner stream has to stay open.");
    }

    public static void GetBytes(this Encoding encoding, string text, IBufferWriter<byte> writer) =>
        writer.Write<byte>(encoding.GetBytes(text));

    // The overloads with pointers refuse the null that an empty span is pinned as, so these go by way of arrays.
    public static int GetChars(this Decoder decoder, ReadOnlySpan<byte> bytes, Span<char> characters, bool flush)
    {
        char[] decoded = new char[characters.Length];
        int count = decoder.GetChars(bytes.ToArray(), 0, bytes.Length, decoded, 0, flush);
        decoded.AsSpan(0, count).CopyTo(characters);
        return count;
    }

    public static int GetBytes(this Encoder encoder, ReadOnlySpan<char> characters, Span<byte> bytes, bool flush)
    {
        byte[] encoded = new byte[bytes.Length];
        int count = encoder.GetBytes(characters.ToArray(), 0, characters.Length, encoded, 0, flush);
        encoded.AsSpan(0, count).CopyTo(bytes);
        return count;
    }
}
