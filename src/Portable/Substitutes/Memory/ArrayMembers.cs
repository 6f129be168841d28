using Microsoft.CodeAnalysis;

namespace IfcCodegen.Portable;

[Embedded]
internal static class ArrayMembers
{
    private const int FrameworkMaxLength = 0x7FEF_FFFF;

    extension(Array)
    {
        public static int MaxLength => FrameworkMaxLength;

        public static void Fill<T>(T[] array, T value) => array.AsSpan().Fill(value);
    }

    public static Span<T> AsSpan<T>(this T[] array, Range range)
    {
        (int offset, int length) = range.GetOffsetAndLength(array.Length);
        return array.AsSpan(offset, length);
    }
}
