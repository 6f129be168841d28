using System.Text;
using IfcCodegen.Values;

namespace IfcCodegen.Validation;

/// <summary>
/// Fills the placeholders of a sentence from a schema's overlay, which the generator has checked. docs/schemas.md
/// gives the format.
/// </summary>
internal static class SentenceTemplate
{
    private const string RepeatedPrefix = "REPEATED ";

    /// <summary>Null where a path has nothing to show, so that the sentence would not be true.</summary>
    public static string? Fill(string sentence, RuleSubject subject, string picked)
    {
        if (!sentence.Contains('{', StringComparison.Ordinal))
        {
            return sentence;
        }

        // Braces are balanced and do not nest, so every second piece is a placeholder.
        string[] pieces = sentence.Split('{', '}');
        var text = new StringBuilder();
        for (int i = 0; i < pieces.Length; i++)
        {
            string? piece = i % 2 == 0 ? pieces[i] : TextOf(pieces[i], subject, picked);
            if (piece is null)
            {
                return null;
            }

            text.Append(piece);
        }

        return text.ToString();
    }

    private static string? TextOf(string placeholder, RuleSubject subject, string picked) =>
        placeholder switch
        {
            RuleSubject.SelfKeyword => PlainWords.OfValue(subject.Self),
            "FIELD" => subject.Field,
            "PICKED" => picked,
            _ => TextOfPath(placeholder, subject),
        };

    private static string? TextOfPath(string placeholder, RuleSubject subject)
    {
        bool wantsRepeated = placeholder.StartsWith(RepeatedPrefix, StringComparison.Ordinal);
        string path = wantsRepeated ? placeholder[RepeatedPrefix.Length..] : placeholder;
        List<StepValue>? values = Follow(path, subject);
        if (values is null)
        {
            return null;
        }

        List<StepValue> shown = wantsRepeated ? Repeated(values) : values;
        return shown.Count == 0 ? null : PlainWords.OfValues(shown, shown.Count);
    }

    /// <summary>All values that a path leads to, through any aggregates. Null where one cannot be computed.</summary>
    private static List<StepValue>? Follow(string path, RuleSubject subject)
    {
        List<StepValue> reached = [subject.Self];
        foreach (string step in path.Split('.'))
        {
            string[] attributeAndEntity = step.Split('\\');
            var next = new List<StepValue>();

            // An instance that is reached along two ways is still one, and repeats nothing.
            foreach (StepValue owner in reached.Distinct())
            {
                if (subject.Read(owner, attributeAndEntity[0]) is not { } value)
                {
                    return null;
                }

                AddElements(value, next);
            }

            if (attributeAndEntity is [_, string entity])
            {
                next.RemoveAll(value => !subject.IsOfType(value, subject.Schema.FindType(entity)!));
            }

            reached = next;
        }

        return reached;
    }

    private static void AddElements(in StepValue value, List<StepValue> elements)
    {
        if (value.IsAggregate)
        {
            for (int i = 0; i < value.Length; i++)
            {
                AddElements(value.ElementAt(i), elements);
            }
        }
        else if (value.Exists)
        {
            elements.Add(value);
        }
    }

    private static List<StepValue> Repeated(List<StepValue> values) =>
        [
            .. values
                .GroupBy(value => ValueText.Of(value, int.MaxValue), StringComparer.Ordinal)
                .Where(same => same.Count() > 1)
                .Select(same => same.First()),
        ];
}
