using System.Runtime.CompilerServices;
using System.Text;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Scanning;
using IfcCodegen.Storage;

namespace IfcCodegen.Values;

/// <summary>
/// Instance equality as two-valued logic, with a hash to match, for sets, UNIQUE rules and <c>IN</c>.
/// </summary>
internal static class ValueIdentity
{
    public const int NoOutline = -1;

    [MethodImpl(Jit.InlineOrOptimize)]
    public static bool Same(in StepValue left, in StepValue right)
    {
        if (left.Tag != right.Tag || left.Tag is not (Tag.Row or Tag.Integer))
        {
            return SameInGeneral(left, right);
        }

        return left.Bits == right.Bits && (left.Tag == Tag.Integer || left.Content == right.Content);
    }

    /// <summary>
    /// A number that two values share if they are the same, unless it is <see cref="NoOutline"/> for either: an
    /// instance's row, or a string's length. It needs no look at the file's text.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Outline(in StepValue value)
    {
        if (value.Tag == Tag.SourceString)
        {
            int length = Slot.PlainLength(value.Bits);
            return length == Slot.IrregularString ? NoOutline : length;
        }

        if (value.Tag == Tag.Row)
        {
            return (int)value.Bits;
        }

        return value.Tag == Tag.String && !TypeNames.IsOne(value) ? value.Text.Length : NoOutline;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static int Hash(in StepValue value)
    {
        if (value.TryGetRow(out _, out int row))
        {
            return row;
        }

        if (value.IsNumber)
        {
            return value.Number.GetHashCode();
        }

        if (value.TryGetPlainText(out ReadOnlySpan<byte> ascii))
        {
            Span<char> characters = stackalloc char[ascii.Length];
            Ascii.ToUtf16(ascii, characters, out _);
            return string.GetHashCode(characters);
        }

        if (value.IsAggregate)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();

            // A sum, because a set is the same in any order.
            int sum = value.Length;
            for (int i = 0; i < value.Length; i++)
            {
                sum += HashCode.Combine(Hash(value.ElementAt(i)));
            }

            return sum;
        }

        return value.Tag switch
        {
            Tag.SourceString or Tag.String or Tag.Item or Tag.Invalid => value.Text.GetHashCode(
                StringComparison.Ordinal
            ),
            Tag.Binary or Tag.Record => value.Content!.GetHashCode(),
            _ => value.Bits.GetHashCode(),
        };
    }

    public static bool IsUnordered(in StepValue aggregate) =>
        aggregate.Type?.Kind is ExpressTypeKind.Set or ExpressTypeKind.Bag;

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static bool SameText(in StepValue left, in StepValue right)
    {
        if (TypeNames.IsOne(left) || TypeNames.IsOne(right))
        {
            return TypeNames.Match(left, right);
        }

        bool leftIsPlain = left.TryGetPlainText(out ReadOnlySpan<byte> leftAscii);
        bool rightIsPlain = right.TryGetPlainText(out ReadOnlySpan<byte> rightAscii);
        if (!(leftIsPlain && rightIsPlain) && StartDifferently(left, right))
        {
            return false;
        }

        if (leftIsPlain)
        {
            return rightIsPlain ? leftAscii.SequenceEqual(rightAscii) : Ascii.Equals(leftAscii, right.Text);
        }

        return rightIsPlain ? Ascii.Equals(rightAscii, left.Text) : left.Text == right.Text;
    }

    /// <summary>Tells most strings of a file apart without decoding their escapes.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static bool StartDifferently(in StepValue left, in StepValue right) =>
        left.Tag == Tag.SourceString
        && right.Tag == Tag.SourceString
        && StrictString.StartDifferently(
            left.Store.Source.From(Slot.StringOffset(left.Bits)),
            right.Store.Source.From(Slot.StringOffset(right.Bits))
        );

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static bool SameInGeneral(in StepValue left, in StepValue right)
    {
        if (left.IsNumber)
        {
            bool areIntegers = left.IsInteger && right.IsInteger;
            return areIntegers ? left.Integer == right.Integer : right.IsNumber && left.Number == right.Number;
        }

        if (left.IsString)
        {
            return right.IsString && SameText(left, right);
        }

        if (left.IsAggregate)
        {
            return right.IsAggregate && left.Length == right.Length && SameElements(left, right);
        }

        if (left.TryGetRow(out RecordStore? store, out int row))
        {
            return right.TryGetRow(out RecordStore? otherStore, out int otherRow)
                && store == otherStore
                && row == otherRow;
        }

        if (left.Tag != right.Tag)
        {
            return false;
        }

        bool hasObject = left.Tag is Tag.Item or Tag.Binary or Tag.Invalid or Tag.Record;
        return hasObject ? left.Content!.Equals(right.Content) : left.Bits == right.Bits;
    }

    private static bool SameElements(in StepValue left, in StepValue right)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        int inOrder = 0;
        while (inOrder < left.Length && Same(left.ElementAt(inOrder), right.ElementAt(inOrder)))
        {
            inOrder++;
        }

        if (inOrder == left.Length)
        {
            return true;
        }

        if (!IsUnordered(left) && !IsUnordered(right))
        {
            return false;
        }

        var unmatched = new ElementPool(right, left);
        for (int i = 0; i < left.Length; i++)
        {
            bool hasMatch = unmatched.Take(left.ElementAt(i));
            if (!hasMatch)
            {
                return false;
            }
        }

        return true;
    }
}
