using System.Globalization;

namespace IfcCodegen.Portable;

/// <summary>Fills the holes of a format string in the invariant culture, and prints reals exactly.</summary>
[Microsoft.CodeAnalysis.Embedded]
internal sealed class HoleFormatter : IFormatProvider, ICustomFormatter
{
    public static HoleFormatter Invariant { get; } = new();

    /// <summary>A real is invariant whatever the provider, as the libraries print none in another culture.</summary>
    public static string TextOf(object? value, string? format, IFormatProvider? provider) =>
        value switch
        {
            double real => RealPrinter.Print(real, format),
            float real => RealPrinter.Print(real, format),
            IFormattable formattable => formattable.ToString(format, provider),
            _ => value?.ToString() ?? "",
        };

    public object? GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

    public string Format(string? format, object? arg, IFormatProvider? formatProvider) =>
        TextOf(arg, format, CultureInfo.InvariantCulture);
}
