namespace IfcCodegen.Checks.Ids.Values;

/// <summary>
/// What an IDS allows for a name or a value. As in XSD, a value must be one of the literals if there are any, match one
/// of the patterns if there are any, and keep every limit. A simple value is one literal.
/// </summary>
internal sealed class Constraint(Literal[] literals, XsdPattern[] patterns, Limit[] limits)
{
    public IReadOnlyList<Literal> Literals => literals;

    public IReadOnlyList<XsdPattern> Patterns => patterns;

    public bool HasLowerBound { get; } = limits.Any(limit => limit.IsLowerBound);

    public bool HasUpperBound { get; } = limits.Any(limit => limit.IsUpperBound);

    public bool Matches(string? text) => !string.IsNullOrEmpty(text) && Matches(Scalar.OfText(text));

    public bool Matches(in Scalar value)
    {
        if (value.Kind == ScalarKind.Opaque || !IsAmongLiterals(value))
        {
            return false;
        }

        foreach (Limit limit in limits)
        {
            if (!limit.Admits(value))
            {
                return false;
            }
        }

        return FitsPatterns(value);
    }

    /// <summary>As in <c>'A' or 'B'</c>, or <c>at least 1 and at most 5</c>.</summary>
    public override string ToString()
    {
        List<string> parts = [];
        if (literals.Length > 0)
        {
            parts.Add(Quoting.List(literals.Select(literal => Quoting.Quote(literal.Text)), "or"));
        }

        if (patterns.Length > 0)
        {
            parts.Add("matching " + Quoting.List(patterns.Select(pattern => Quoting.Quote(pattern.Text)), "or"));
        }

        parts.AddRange(limits.Select(limit => limit.ToString()));
        return parts.Count == 0 ? "of any kind" : string.Join(" and ", parts);
    }

    private bool IsAmongLiterals(in Scalar value)
    {
        foreach (Literal literal in literals)
        {
            if (literal.Matches(value))
            {
                return true;
            }
        }

        return literals.Length == 0;
    }

    /// <summary>A number has many spellings, so it matches no pattern.</summary>
    private bool FitsPatterns(in Scalar value)
    {
        foreach (XsdPattern pattern in patterns)
        {
            if (!value.IsNumber && pattern.IsMatch(value.Text))
            {
                return true;
            }
        }

        return patterns.Length == 0;
    }
}
