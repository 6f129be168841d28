using System.Text;
using IfcCodegen.Portable;

namespace System.Runtime.CompilerServices;

/// <summary>The compiler builds every interpolated string with this type, so each prints its reals exactly.</summary>
[Microsoft.CodeAnalysis.Embedded]
[InterpolatedStringHandler]
internal readonly struct DefaultInterpolatedStringHandler(
    int literalLength,
    int formattedCount,
    IFormatProvider? provider
)
{
    private const int GuessedHoleLength = 11;

    private readonly StringBuilder _text = new(literalLength + (formattedCount * GuessedHoleLength));

    public DefaultInterpolatedStringHandler(int literalLength, int formattedCount)
        : this(literalLength, formattedCount, provider: null) { }

    public void AppendLiteral(string value) => _text.Append(value);

    public void AppendFormatted(string? value) => _text.Append(value);

    public void AppendFormatted(ReadOnlySpan<char> value) => _text.Append(value.ToString());

    public void AppendFormatted<T>(T value, int alignment = 0, string? format = null)
    {
        string text = HoleFormatter.TextOf(value, format, provider);
        _text.Append(alignment < 0 ? text.PadRight(-alignment) : text.PadLeft(alignment));
    }

    public string ToStringAndClear()
    {
        string text = _text.ToString();
        _text.Clear();
        return text;
    }
}

[Microsoft.CodeAnalysis.Embedded]
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
internal sealed class InterpolatedStringHandlerAttribute : Attribute;

[Microsoft.CodeAnalysis.Embedded]
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class InterpolatedStringHandlerArgumentAttribute(string argument) : Attribute
{
    public string Argument => argument;
}
