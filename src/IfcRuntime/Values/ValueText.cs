using System.Text;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;

namespace IfcCodegen.Values;

/// <summary>Shows values to people, in a file's notation but without its escapes, and cut short where they are long.</summary>
internal static class ValueText
{
    private const int MessageLength = 100;

    public static string Of(in StepValue value, int longest = MessageLength)
    {
        var text = new StringBuilder();
        Append(text, value, longest);
        if (text.Length > longest)
        {
            text.Length = char.IsHighSurrogate(text[longest - 1]) ? longest - 1 : longest;
            text.Append(value.IsAggregate ? FormattableString.Invariant($"...) with {value.Length} elements") : "...");
        }

        return text.ToString();
    }

    /// <summary>The value with a word on what it is, where its text does not tell.</summary>
    public static string Described(in StepValue value) =>
        value.Tag switch
        {
            Tag.Unset => "no value ($)",
            Tag.Row or Tag.Record => (
                value.TryGetRow(out RecordStore? store, out int row)
                    ? Instance.At(store.NativeView, row)
                    : Instance.Of((OwnedRecord)value.Content!)
            ).ToString(),
            Tag.Invalid => (InvalidCause)Slot.Payload(value.Bits) switch
            {
                InvalidCause.MissingInstance => $"a reference to {value.Text}, which the file lacks,",
                InvalidCause.NestedTooDeeply =>
                    $"lists nested beyond the limit ({nameof(StepReadOptions)}.{nameof(StepReadOptions.MaxNesting)})",
                _ => value.Text.Length == 0 ? "nothing between two separators" : $"the malformed value {Of(value)}",
            },
            _ => Of(value),
        };

    private static void Append(StringBuilder text, in StepValue value, int longest)
    {
        if (value.IsAggregate)
        {
            text.Append('(');
            for (int i = 0; i < value.Length && text.Length <= longest; i++)
            {
                Append(text.Append(i == 0 ? "" : ","), value.ElementAt(i), longest);
            }

            text.Append(')');
        }
        else if (value.TryGetRow(out RecordStore? store, out int row))
        {
            Literals.AppendInteger(text.Append('#'), store.Index.Ids[row]);
        }
        else if (value.Content is OwnedRecord draft)
        {
            // A new instance may refer to itself, so its values are shown only as far as a message goes.
            int depthLimit = Math.Min(longest, text.Length + MessageLength);
            Append(
                text.Append(draft.Type.Name),
                StepValue.Aggregate(new ValueList(draft.Values, draft.Values.Length), null),
                depthLimit
            );
        }
        else if (value.IsString)
        {
            text.Append('\'').Append(value.Text).Append('\'');
        }
        else
        {
            Literals.AppendSimple(text, value);
        }
    }
}
