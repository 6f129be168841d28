using System.Text;
using IfcCodegen.Primitives;
using IfcCodegen.Values;

namespace IfcCodegen.Validation;

/// <summary>Spells names and values for a reader who knows neither EXPRESS nor Part 21.</summary>
internal static class PlainWords
{
    private const int MaxListed = 5;

    /// <summary><c>OverallDepth</c> and <c>overall_depth</c> both give <c>overall depth</c>.</summary>
    public static string OfName(string name)
    {
        var words = new StringBuilder();
        for (int i = 0; i < name.Length; i++)
        {
            bool followsLetter = i > 0 && char.IsLetter(name[i - 1]);
            bool precedesLower = i + 1 < name.Length && char.IsLower(name[i + 1]);
            if (followsLetter && char.IsUpper(name[i]) && (char.IsLower(name[i - 1]) || precedesLower))
            {
                words.Append(' ');
            }

            words.Append(name[i] == '_' ? ' ' : char.ToLowerInvariant(name[i]));
        }

        return words.ToString();
    }

    public static string OfValue(in StepValue value)
    {
        if (!value.IsAggregate)
        {
            return OfSingle(value);
        }

        var first = new List<StepValue>();
        for (int i = 0; i < Math.Min(value.Length, MaxListed); i++)
        {
            first.Add(value.ElementAt(i));
        }

        return OfValues(first, value.Length);
    }

    /// <summary>The first few of <paramref name="count"/> values, and how many more there are.</summary>
    public static string OfValues(IEnumerable<StepValue> values, long count)
    {
        if (count == 0)
        {
            return "none";
        }

        string shown = string.Join(", ", values.Take(MaxListed).Select(value => OfSingle(value)));
        return count > MaxListed ? FormattableString.Invariant($"{shown} and {count - MaxListed} more") : shown;
    }

    /// <summary>As in <c>at least 2</c>. A null bound is open.</summary>
    public static string OfRange(long? lower, long? upper)
    {
        System.FormattableString range = (lower, upper) switch
        {
            (_, null) => $"at least {lower ?? 0}",
            _ when lower == upper => $"exactly {upper}",
            (null or 0, _) => $"at most {upper}",
            _ => (System.FormattableString)$"from {lower} to {upper}",
        };
        return FormattableString.Invariant(range);
    }

    private static string OfSingle(in StepValue value) =>
        value switch
        {
            { Exists: false } => "not given",
            { IsReal: true } => RealText.Of(value.Number),
            { Tag: Tag.Item } => ValueText.Of(value).Trim('.'),
            { Tag: Tag.Logical, Truth.IsUnknown: true } => "unknown",
            { Tag: Tag.Logical } => value.Truth.IsTrue ? "true" : "false",
            _ => ValueText.Described(value),
        };
}
