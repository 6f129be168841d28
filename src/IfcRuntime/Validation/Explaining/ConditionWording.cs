using static IfcCodegen.Validation.Condition;

namespace IfcCodegen.Validation;

/// <summary>Puts into words what the failed part of a rule requires, as a clause that can follow "that".</summary>
/// <param name="subject">What the rule was broken on.</param>
/// <param name="variables">The variables of the QUERYs around the part, the innermost last.</param>
internal sealed class ConditionWording(RuleSubject subject, string[] variables)
{
    /// <summary>Rules may nest further, but no reader could follow.</summary>
    private const int MaxQueryDepth = 3;

    private const string Either = "either ";

    private readonly ConditionJudge _judge = new(subject);

    public string Of(Condition condition, bool mustHold)
    {
        string verb = mustHold ? "is" : "is not";
        return condition switch
        {
            Junction junction => OfJunction(junction, mustHold),
            Parity parity => OfParity(parity, mustHold),
            Negation negation => Of(negation.Part, !mustHold),
            Existence existence => $"{Terms(showsValues: false).Of(existence.Value)} {verb} given",
            TypeTest test => $"{Terms().Of(test.Value)} {verb} of the kind {Terms().OfString(test.QuotedType)}",
            Comparison comparison => OfComparison(comparison, mustHold),
            _ => OfAssertion(((Assertion)condition).Value, mustHold),
        };
    }

    private static string OfRelation(string relation, bool mustHold)
    {
        (string plain, string negated) = relation switch
        {
            "=" => ("is", "is not"),
            "<>" => ("is not", "is"),
            "<" => ("is less than", "is at least"),
            ">" => ("is more than", "is at most"),
            "<=" => ("is at most", "is more than"),
            ">=" => ("is at least", "is less than"),
            ":=:" => ("is the same item as", "is another item than"),
            ":<>:" => ("is another item than", "is the same item as"),
            "IN" => ("is among", "is not among"),
            _ => ("matches the pattern", "does not match the pattern"),
        };
        return mustHold ? plain : negated;
    }

    private TermWording Terms(bool showsValues = true) => new(subject, variables, showsValues);

    private string OfJunction(Junction junction, bool mustHold)
    {
        // De Morgan's laws.
        bool needsAll = junction.NeedsAll == mustHold;
        Condition[] parts = needsAll ? FailedParts(junction.Parts, mustHold) : junction.Parts;
        if (parts.Length == 1)
        {
            return Of(parts[0], mustHold);
        }

        string[] clauses = [.. parts.Select(part => Of(part, mustHold)).Distinct()];
        if (!needsAll)
        {
            return Either + string.Join(", or ", clauses);
        }

        // In "either a, or b and c", c would seem to belong to the last choice.
        bool hasChoice = Array.Exists(clauses, clause => clause.StartsWith(Either, StringComparison.Ordinal));
        return string.Join(hasChoice ? "; and also " : " and ", clauses);
    }

    /// <summary>The parts that are known to fail, or else those that may.</summary>
    private Condition[] FailedParts(Condition[] parts, bool mustHold)
    {
        // Inside a QUERY the whole condition says which entries count.
        if (variables.Length > 0)
        {
            return parts;
        }

        Condition[] failed = Array.FindAll(parts, part => _judge.Holds(part) == !mustHold);
        if (failed.Length > 0)
        {
            return failed;
        }

        Condition[] undecided = Array.FindAll(parts, part => _judge.Holds(part) is null);
        return undecided.Length > 0 ? undecided : parts;
    }

    private string OfParity(Parity parity, bool mustHold)
    {
        string howMany = (parity.Parts.Length, mustHold) switch
        {
            (2, true) => "exactly one of these holds",
            (2, false) => "both or neither of these hold",
            (_, true) => "an odd number of these hold",
            (_, false) => "an even number of these hold",
        };
        return $"{howMany}: {string.Join("; ", parity.Parts.Select(part => Of(part, mustHold: true)))}";
    }

    private string OfComparison(Comparison comparison, bool mustHold)
    {
        string claim = $"{OfRelation(comparison.Relation, mustHold)} {Terms().Of(comparison.Right)}";
        Phrase? counted = comparison.Left.ArgumentsOf("SIZEOF")?.WithoutParentheses();
        if (counted?.ArgumentsOf("QUERY") is { } query && variables.Length < MaxQueryDepth)
        {
            return OfQuery(query, claim);
        }

        return OfKindsTest(counted, claim) ?? $"{Terms().Of(comparison.Left)} {claim}";
    }

    /// <summary>
    /// <c>SIZEOF(['A', 'B'] * TYPEOF(x)) = 1</c> is the idiom for "x is an A or a B". Null for all else.
    /// </summary>
    private string? OfKindsTest(Phrase? counted, string claim)
    {
        if (counted?.Split("*") is not [{ } first, { } second])
        {
            return null;
        }

        Phrase kinds = first.HasAt(0, "TYPEOF") ? second : first;
        if ((first.ArgumentsOf("TYPEOF") ?? second.ArgumentsOf("TYPEOF")) is not { } value)
        {
            return null;
        }

        string howMany = claim switch
        {
            "is 0" => "none",
            "is 1" => "exactly one",
            "is at least 1" or "is more than 0" => "one",
            _ => $"a number, which {claim},",
        };
        return $"{Terms().Of(value)} is of {howMany} of the kinds {Terms().Of(kinds)}";
    }

    /// <summary>Takes <c>variable &lt;* source | condition</c>.</summary>
    private string OfQuery(Phrase query, string claim)
    {
        const int SourceStart = 2;
        int bar = query.Find("|");
        string source = Terms(showsValues: false).Of(query.Slice(SourceStart, bar));
        var inner = new ConditionWording(subject, [.. variables, query[0]]);
        string test = inner.Of(Parse(query.From(bar + 1)), mustHold: true);
        return claim == "is 0"
            ? $"there is no entry in {source} for which {test}"
            : $"in {source}, the number of entries for which {test} {claim}";
    }

    private string OfAssertion(Phrase value, bool mustHold)
    {
        if (value.HasNameAt(0) && value.Inside("(", 1) is { } arguments)
        {
            string check = $"the check '{PlainWords.OfName(value[0])}'";
            return $"{check} {(mustHold ? "passes" : "fails")} for {Terms().Of(arguments)}";
        }

        return $"{Terms().Of(value)} is {(mustHold ? "true" : "false")}";
    }
}
