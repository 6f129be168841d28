using IfcCodegen.Portable;

namespace IfcCodegen;

/// <summary>
/// Lies nearer to the libraries' code than the class of the System namespace, so that
/// <c>FormattableString.Invariant</c> prints reals exactly. As a type, write <c>System.FormattableString</c>.
/// </summary>
[Microsoft.CodeAnalysis.Embedded]
internal static class FormattableString
{
    public static string Invariant(System.FormattableString text) => text.ToString(HoleFormatter.Invariant);
}
