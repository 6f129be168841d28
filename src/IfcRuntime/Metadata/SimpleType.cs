using IfcCodegen.CompilerServices;

namespace IfcCodegen.Metadata;

/// <summary>A number, a truth value, a STRING or a BINARY.</summary>
public sealed class SimpleType : ExpressType
{
    private static readonly SimpleType[] Unbounded =
    [
        .. Enumerable
            .Range(0, (int)ExpressTypeKind.Binary + 1)
            .Select(kind => new SimpleType((ExpressTypeKind)kind, default, false)),
    ];

    internal SimpleType(ExpressTypeKind kind, Bound width, bool isFixed)
        : base(kind)
    {
        WidthBound = width;
        IsFixed = isFixed;
    }

    /// <summary>The most characters or bits, where the schema gives a constant.</summary>
    public long? Width => WidthBound.Constant;

    /// <summary>Whether a value must have exactly the width.</summary>
    public bool IsFixed { get; }

    internal Bound WidthBound { get; }

    /// <inheritdoc/>
    public override string ToString()
    {
        string width = WidthBound.IsOpen ? "" : $"({WidthBound})";
        string fixedness = IsFixed ? " FIXED" : "";
        return Kind.ToString().ToUpperInvariant() + width + fixedness;
    }

    internal static SimpleType Of(ExpressTypeKind kind) => Unbounded[(int)kind];
}
