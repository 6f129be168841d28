using System.Runtime.CompilerServices;
using System.Text;

namespace IfcCodegen.Portable;

/// <summary>The methods that take a culture and an interpolated string. The handler is given the culture.</summary>
[Microsoft.CodeAnalysis.Embedded]
internal static class Interpolation
{
    extension(string)
    {
        public static string Create(
            IFormatProvider? provider,
            [InterpolatedStringHandlerArgument(nameof(provider))] DefaultInterpolatedStringHandler handler
        ) => handler.ToStringAndClear();
    }

    public static StringBuilder Append(
        this StringBuilder text,
        IFormatProvider? provider,
        [InterpolatedStringHandlerArgument(nameof(provider))] DefaultInterpolatedStringHandler handler
    ) => text.Append(handler.ToStringAndClear());
}
