using System.Runtime.CompilerServices;
using System.Text;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;

namespace IfcCodegen.Storage;

/// <summary>Makes values of the slots that do not hold their value, but point to a symbol, the tape or the text.</summary>
internal static class SlotUnpacker
{
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static StepValue Unpack(RecordStore store, ulong slot, ExpressType? type)
    {
        switch (Slot.TagOf(slot))
        {
            case Tag.Item:
                return StepValue.OfItem(store.Symbols.NameAt((int)slot), type);
            case Tag.Typed:
                return UnpackTyped(store, slot);
            case Tag.Logical when type?.Kind == ExpressTypeKind.Enumeration:
                // Only the schema can tell .T. from an item of that name.
                string letter = Slot.SignedPayload(slot) switch
                {
                    > 0 => "T",
                    < 0 => "F",
                    _ => "U",
                };
                return StepValue.OfItem(letter, type);
            case Tag.Logical:
                return new StepValue(null, type, slot);
            case Tag.LongInteger:
                return ((StepValue)(long)store.Tape.At(slot, 0)).WithType(type);
            default:
                return UnpackSourceText(store, slot, type);
        }
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static StepValue UnpackTyped(RecordStore store, ulong slot)
    {
        NamedType keyword = store.Symbols.TypeAt((int)store.Tape.At(slot, 0));
        ulong content = store.Tape.At(slot, 1);
        if (Slot.TagOf(content) is not (Tag.Typed or Tag.Unset or Tag.Derived))
        {
            return store.ValueOf(content, keyword);
        }

        return UnpackNested(store, keyword, content);
    }

    private static StepValue UnpackNested(RecordStore store, NamedType keyword, ulong content)
    {
        List<NamedType> keywords = [keyword];
        while (Slot.TagOf(content) == Tag.Typed)
        {
            keywords.Add(store.Symbols.TypeAt((int)store.Tape.At(content, 0)));
            content = store.Tape.At(content, 1);
        }

        return store.ValueOf(content, keywords[^1].WrittenAs([.. keywords]));
    }

    /// <summary>A binary, or text that is no value.</summary>
    private static StepValue UnpackSourceText(RecordStore store, ulong slot, ExpressType? type)
    {
        ulong lengthAndCause = store.Tape.At(slot, 1);
        string text = Encoding.UTF8.GetString(store.Source.Slice((long)store.Tape.At(slot, 0), (int)lengthAndCause));
        if (Slot.TagOf(slot) == Tag.Binary && StepBinary.TryParse(DigitsOfBinary(text), out StepBinary? binary))
        {
            return ((StepValue)binary).WithType(type);
        }

        return new StepValue(text, type, Slot.Make(Tag.Invalid, (long)(lengthAndCause >> 32)));
    }

    private static string DigitsOfBinary(string token) =>
        token
            .ReplaceLineEndings("")
            .Replace(@"\N\", "", StringComparison.Ordinal)
            .Replace(@"\F\", "", StringComparison.Ordinal)
            .Trim('"');
}
