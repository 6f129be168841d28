using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry;

/// <summary>
/// Words every message that holds a real number. Arithmetic on a file's numbers can overflow, and "NaN" or "Infinity"
/// would tell the reader nothing.
/// </summary>
internal static class Wording
{
    private const string OutOfRange = "[out of range]";

    /// <summary>The text in the invariant culture, with a phrase for each number that is not finite.</summary>
    public static string Of(System.FormattableString text)
    {
        object?[] arguments = Array.ConvertAll(text.GetArguments(), Printable);
        return FormattableString.Invariant(FormattableStringFactory.Create(text.Format, arguments));
    }

    private static object? Printable(object? argument) =>
        argument is double number && !double.IsFinite(number) ? OutOfRange : argument;
}
