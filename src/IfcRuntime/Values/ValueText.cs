using System.Text;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;

namespace IfcCodegen.Values;

/// <summary>
/// Shows values to people, in a file's notation but without its escapes, and cut short where they are long.
/// </summary>
internal static class ValueText
{
    private const int MaxLengthInMessage = 100;

    public static string Of(in StepValue value, int maxLength = MaxLengthInMessage)
    {
        var text = new StringBuilder();
        Append(text, value, maxLength);
        if (text.Length > maxLength)
        {
            bool wouldSplitPair = char.IsHighSurrogate(text[maxLength - 1]);
            text.Length = wouldSplitPair ? maxLength - 1 : maxLength;
            text.Append(value.IsAggregate ? FormattableString.Invariant($"...) with {value.Length} elements") : "...");
        }

        return text.ToString();
    }

    /// <summary>The value with a word on what it is, where its text does not tell.</summary>
    public static string Described(in StepValue value) =>
        value.Tag switch
        {
            Tag.Unset => "no value ($)",
            Tag.Row or Tag.Record => InstanceIn(value).ToString(),
            Tag.Invalid => DescribedAsInvalid(value),
            _ => Of(value),
        };

    /// <summary>The value inside the keywords that the file has around it.</summary>
    public static string InsideKeywords(in StepValue value, NamedType type)
    {
        NamedType[] keywords = type.WrittenKeywords ?? [type];
        string opening = string.Concat(keywords.Select(keyword => keyword.Keyword + "("));
        return opening + Of(value) + new string(')', keywords.Length);
    }

    private static Instance InstanceIn(in StepValue value) =>
        value.TryGetRow(out RecordStore? store, out int row)
            ? Instance.At(store.NativeView, row)
            : Instance.Of((OwnedRecord)value.Content!);

    private static string DescribedAsInvalid(in StepValue value) =>
        InvalidValues.CauseOf(value) switch
        {
            InvalidCause.MissingInstance => $"a reference to {value.Text}, which the file lacks,",
            InvalidCause.External => $"a reference to {value.Text}, which is defined outside the file,",
            InvalidCause.NestedTooDeeply =>
                $"lists nested beyond the limit ({nameof(StepReadOptions)}.{nameof(StepReadOptions.MaxNesting)})",
            _ when value.Text.Length == 0 => "nothing between two separators",
            _ => $"the malformed value {Of(FirstLineOf(value))}",
        };

    /// <summary>A string that is never closed runs on over the end of its line.</summary>
    private static StepValue FirstLineOf(in StepValue malformed)
    {
        int lineEnd = malformed.Text.AsSpan().IndexOfAny('\r', '\n');
        return lineEnd < 0 ? malformed : new StepValue(malformed.Text[..lineEnd], null, malformed.Bits);
    }

    private static void Append(StringBuilder text, in StepValue value, int maxLength)
    {
        if (value.IsAggregate)
        {
            text.Append('(');
            for (int i = 0; i < value.Length && text.Length <= maxLength; i++)
            {
                if (i > 0)
                {
                    text.Append(',');
                }

                Append(text, value.ElementAt(i), maxLength);
            }

            text.Append(')');
        }
        else if (value.TryGetRow(out RecordStore? store, out int row))
        {
            Literals.AppendInstanceName(text, store.Index.Ids[row]);
        }
        else if (value.Content is OwnedRecord draft)
        {
            // A new instance may refer to itself, so its values are shown only as far as a message goes.
            int maxLengthWithDraft = Math.Min(maxLength, text.Length + MaxLengthInMessage);
            StepValue values = StepValue.Aggregate(new ValueList(draft.Values, draft.Values.Length), null);
            text.Append(draft.Type.Name);
            Append(text, values, maxLengthWithDraft);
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
