using System.ComponentModel;
using System.Globalization;

namespace IfcCodegen.CompilerServices;

/// <summary>
/// A bound of an aggregate or a width: a constant, an expression over the instance, or by default <c>?</c>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Bound
{
    private readonly ValueBody? _expression;
    private readonly string? _text;

    /// <summary>A bound that is computed for each instance, with its EXPRESS text.</summary>
    public Bound(ValueBody expression, string text)
    {
        _expression = expression;
        _text = text;
    }

    internal Bound(long? constant) => Constant = constant;

    internal long? Constant { get; }

    internal bool IsComputed => _expression is not null;

    internal bool IsOpen => Constant is null && _expression is null;

    /// <summary>A constant bound.</summary>
    public static implicit operator Bound(long constant) => new(constant);

    /// <summary>The bound in EXPRESS.</summary>
    public override string ToString() => Constant?.ToString(CultureInfo.InvariantCulture) ?? _text ?? "?";

    internal long? For(Evaluation context, in StepValue self)
    {
        if (_expression is null)
        {
            return Constant;
        }

        StepValue value = _expression(context, self);
        return value.IsInteger ? value.Integer : null;
    }
}
