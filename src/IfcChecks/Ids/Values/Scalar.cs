using System.Globalization;

namespace IfcCodegen.Checks.Ids.Values;

internal enum ScalarKind
{
    Text,
    Boolean,
    Integer,
    Real,

    /// <summary>An instance, a list or a binary: it is there, but equals no value of an IDS.</summary>
    Opaque,
}

/// <summary>A value of a model, as an IDS compares it. A measure is in SI units.</summary>
internal readonly record struct Scalar(ScalarKind Kind, string Text = "", double Real = 0, long Integer = 0)
{
    public bool IsNumber => Kind is ScalarKind.Integer or ScalarKind.Real;

    public static Scalar OfText(string text) => new(ScalarKind.Text, text);

    public static Scalar OfBoolean(bool value) => new(ScalarKind.Boolean, value ? "true" : "false");

    public static Scalar OfInteger(long value) => new(ScalarKind.Integer, Real: value, Integer: value);

    public static Scalar OfReal(double value) => new(ScalarKind.Real, Real: value);

    public override string ToString() =>
        Kind switch
        {
            ScalarKind.Text => Quoting.Quote(Text),
            ScalarKind.Integer => Integer.ToString(CultureInfo.InvariantCulture),
            ScalarKind.Real => RealText.Of(Real),
            _ => Text,
        };
}
