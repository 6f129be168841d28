namespace IfcCodegen.Validation;

/// <summary>The logical structure of a rule, down to the tests that it joins.</summary>
internal abstract record Condition
{
    private static readonly string[] Relations = ["=", "<>", "<", ">", "<=", ">=", ":=:", ":<>:", "IN", "LIKE"];

    /// <summary>In EXPRESS a relation binds weakest, then OR and XOR from left to right, then AND, then NOT.</summary>
    public static Condition Parse(Phrase text)
    {
        Phrase phrase = text.WithoutParentheses();
        int relation = phrase.Find(Relations);
        if (relation >= 0)
        {
            return Compare(phrase.Slice(0, relation), phrase[relation], phrase.From(relation + 1));
        }

        List<Phrase> alternatives = phrase.Split("OR");
        int exclusive = alternatives[^1].Find("XOR");
        if (exclusive >= 0)
        {
            int lastStart = phrase.Length - alternatives[^1].Length;
            Condition first = Parse(phrase.Slice(0, lastStart + exclusive));
            return new Parity([first, .. phrase.From(lastStart + exclusive + 1).Split("XOR").Select(Parse)]);
        }

        if (alternatives.Count > 1)
        {
            return new Junction(NeedsAll: false, [.. AlternativesOf(phrase, alternatives)]);
        }

        List<Phrase> parts = phrase.Split("AND");
        return parts.Count > 1 ? new Junction(NeedsAll: true, [.. parts.Select(Parse)]) : ParseSingle(phrase);
    }

    /// <summary>An XOR takes all that is before it as its operand, so up to the last one there is one part.</summary>
    private static IEnumerable<Condition> AlternativesOf(Phrase phrase, List<Phrase> pieces)
    {
        int firstCount = Math.Max(0, pieces.FindLastIndex(piece => piece.Find("XOR") >= 0)) + 1;
        int firstLength = pieces.Take(firstCount).Sum(piece => piece.Length + 1) - 1;
        return pieces.Skip(firstCount).Prepend(phrase.Slice(0, firstLength)).Select(Parse);
    }

    private static Condition ParseSingle(Phrase phrase)
    {
        if (phrase.HasAt(0, "NOT"))
        {
            return new Negation(Parse(phrase.From(1)));
        }

        if (phrase.ArgumentsOf("EXISTS") is { } value)
        {
            return new Existence(value);
        }

        return phrase.Inside("{") is { } interval ? ParseInterval(interval) : new Assertion(phrase);
    }

    /// <summary><c>{low &lt; item &lt;= high}</c> is two comparisons of the item.</summary>
    private static Junction ParseInterval(Phrase interval)
    {
        int first = interval.Find("<", "<=");
        Phrase rest = interval.From(first + 1);
        int second = rest.Find("<", "<=");
        Phrase item = rest.Slice(0, second);
        Condition above = Compare(item, interval[first].Replace('<', '>'), interval.Slice(0, first));
        Condition below = Compare(item, rest[second], rest.From(second + 1));
        return new Junction(NeedsAll: true, [above, below]);
    }

    private static Condition Compare(Phrase left, string relation, Phrase right)
    {
        string upperCase = relation.ToUpperInvariant();
        bool isOfOneName = upperCase == "IN" && left.Length == 1 && left[0].StartsWith('\'');
        if (isOfOneName && right.WithoutParentheses().ArgumentsOf("TYPEOF") is { } value)
        {
            return new TypeTest(value, left[0]);
        }

        return new Comparison(left.WithoutParentheses(), upperCase, right.WithoutParentheses());
    }

    /// <summary>AND, or else OR.</summary>
    internal sealed record Junction(bool NeedsAll, Condition[] Parts) : Condition;

    /// <summary>XOR, which holds where an odd number of its parts do.</summary>
    internal sealed record Parity(Condition[] Parts) : Condition;

    internal sealed record Negation(Condition Part) : Condition;

    internal sealed record Existence(Phrase Value) : Condition;

    internal sealed record TypeTest(Phrase Value, string QuotedType) : Condition;

    internal sealed record Comparison(Phrase Left, string Relation, Phrase Right) : Condition;

    /// <summary>Anything else, such as a function's call or a BOOLEAN attribute.</summary>
    internal sealed record Assertion(Phrase Value) : Condition;
}
