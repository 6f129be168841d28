using System.Runtime.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;

namespace IfcCodegen.Validation;

/// <summary>
/// What a declared type asks of a slot of the tape, in the form that <see cref="ValueScreener"/> tests quickest. It
/// belongs to one place in the records of one type, and remembers what it has accepted there. Threads share it: an
/// entry that one of them overwrites is only worked out again.
/// </summary>
internal sealed class ValueScreen
{
    /// <summary>More types and words than a sound file has. Those beyond are not remembered.</summary>
    private const int MaxRemembered = 1024;

    private bool[] _acceptedTypes = [];
    private ValueScreen?[] _bySymbol = [];

    private ValueScreen(ExpressType type, uint contentTags, uint freeTags, Predicate<SchemaRule> isChecked)
    {
        Type = type;
        Rules = Array.FindAll(type.ValueRules, isChecked);
        FittingTags = contentTags;
        SettledTags = freeTags;
        if (type.Base is AggregateType aggregate && contentTags != 0)
        {
            Element = Of(aggregate.ElementType, aggregate.HasOptionalElements, isChecked);
            IsUnique = aggregate.IsUnique;
            (MinSize, MaxSize) = SizesOf(aggregate);
        }
        else if (type.Base is SimpleType { Width: { } width } sized)
        {
            MinSize = sized.IsFixed ? width : 0;
            MaxSize = width;
        }
        else if (Rules.Length == 0 && IsSettledByTag(type.Kind))
        {
            SettledTags |= contentTags;
        }
    }

    public ExpressType Type { get; }

    /// <summary>The type's rules, but for those that are ignored.</summary>
    public SchemaRule[] Rules { get; }

    /// <summary>A bit for each tag that is sound here whatever the payload.</summary>
    public uint SettledTags { get; }

    /// <summary>A bit for each tag that may be sound here.</summary>
    public uint FittingTags { get; }

    /// <summary>The fewest elements or characters.</summary>
    public long MinSize { get; }

    public long MaxSize { get; } = long.MaxValue;

    public ValueScreen? Element { get; }

    public bool IsUnique { get; }

    public static ValueScreen Of(ExpressType type, bool isOptional, Predicate<SchemaRule> isChecked) =>
        new(type, TagsOf(type), isOptional ? BitOf(Tag.Unset) : 0, isChecked);

    /// <summary>For an attribute that a subtype derives.</summary>
    public static ValueScreen OfDerived(ExpressType type) => new(type, 0, BitOf(Tag.Derived), _ => true);

    /// <summary>Lets nothing pass.</summary>
    public static ValueScreen Closed(ExpressType type) => new(type, 0, 0, _ => true);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint BitOf(Tag tag) => 1U << Math.Min((int)tag, (int)Tag.Real);

    /// <summary>Whether a reference to a type of record has been accepted before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasAccepted(int recordType)
    {
        bool[] accepted = _acceptedTypes;
        return (uint)recordType < (uint)accepted.Length && accepted[recordType];
    }

    public void Accept(int recordType, int typeCount)
    {
        if (_acceptedTypes.Length == 0)
        {
            _acceptedTypes = new bool[Math.Min(typeCount, MaxRemembered)];
        }

        if (recordType < MaxRemembered)
        {
            _acceptedTypes[recordType] = true;
        }
    }

    /// <summary>
    /// For a type's keyword that has been accepted before, the screen of what it holds. For such an item, this screen.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ValueScreen? OfSymbol(int symbol)
    {
        ValueScreen?[] known = _bySymbol;
        return (uint)symbol < (uint)known.Length ? known[symbol] : null;
    }

    public void Remember(int symbol, ValueScreen screen)
    {
        if (symbol >= MaxRemembered)
        {
            return;
        }

        ValueScreen?[] known = _bySymbol;
        if (symbol >= known.Length)
        {
            Array.Resize(ref known, symbol + 1);
        }

        known[symbol] = screen;
        _bySymbol = known;
    }

    private static uint TagsOf(ExpressType type)
    {
        bool isComputed =
            type.Base is SimpleType { WidthBound.IsComputed: true }
            || type.Base is AggregateType { HasComputedBounds: true };
        return type.Kind switch
        {
            _ when isComputed => 0,
            ExpressTypeKind.Integer => BitOf(Tag.Integer),
            ExpressTypeKind.Real => BitOf(Tag.Real),
            ExpressTypeKind.Number => BitOf(Tag.Integer) | BitOf(Tag.Real),
            ExpressTypeKind.Boolean or ExpressTypeKind.Logical => BitOf(Tag.Logical),
            ExpressTypeKind.String => BitOf(Tag.SourceString),
            ExpressTypeKind.Enumeration => BitOf(Tag.Item),
            ExpressTypeKind.Entity => BitOf(Tag.Row),
            ExpressTypeKind.Select => BitOf(Tag.Row) | BitOf(Tag.Typed),
            >= ExpressTypeKind.List => BitOf(Tag.TapeList),
            _ => 0,
        };
    }

    private static bool IsSettledByTag(ExpressTypeKind kind) =>
        kind
            is ExpressTypeKind.Integer
                or ExpressTypeKind.Real
                or ExpressTypeKind.Number
                or ExpressTypeKind.Logical
                or ExpressTypeKind.String;

    private static (long Min, long Max) SizesOf(AggregateType type)
    {
        if (type.Kind != ExpressTypeKind.Array)
        {
            return (type.LowerBound ?? 0, type.UpperBound ?? long.MaxValue);
        }

        long? size = type.UpperBound - type.LowerBound + 1;
        return (size ?? 0, size ?? long.MaxValue);
    }
}
