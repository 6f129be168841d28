using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace IfcGenerator.Writing;

/// <summary>Spells values as C# literals.</summary>
internal static class Literals
{
    public static string Text(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Real(double value) => value.ToString("R", CultureInfo.InvariantCulture) + "d";

    public static string Flag(bool value) => value ? "true" : "false";
}
