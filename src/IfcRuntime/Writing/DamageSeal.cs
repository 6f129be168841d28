using IfcCodegen.Scanning;

namespace IfcCodegen.Writing;

/// <summary>
/// Ends a damaged statement that is copied, so that it cannot take in what is written after it. It stays damaged.
/// </summary>
internal static class DamageSeal
{
    /// <summary>
    /// The space keeps a <c>\S\</c> from taking the apostrophe. The question mark keeps the value malformed, because
    /// nobody knows where the string should have ended.
    /// </summary>
    public static ReadOnlySpan<byte> ForOpenString => " '?;"u8;

    public static byte[] Sealed(ReadOnlySpan<byte> statement)
    {
        if (EndsInOpenString(statement))
        {
            return [.. statement, (byte)'\n', .. ForOpenString];
        }

        return statement.EndsWith(";"u8) ? statement.ToArray() : [.. statement, (byte)';'];
    }

    private static bool EndsInOpenString(ReadOnlySpan<byte> statement)
    {
        int position = Lexer.SkipBlank(statement, 0);
        while (position < statement.Length)
        {
            if (statement[position] == '\'' && Lexer.StringEnd(statement, position + 1) == statement.Length)
            {
                return true;
            }

            position = Lexer.SkipBlank(statement, Lexer.AfterByteOrString(statement, position));
        }

        return false;
    }
}
