using System.Globalization;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using static IfcCodegen.Validation.Condition;

namespace IfcCodegen.Validation;

/// <summary>
/// Tells which parts of a broken rule hold, as far as attributes, counts and literals decide that. Null stands for
/// all else. It only chooses what an explanation mentions: the compiled rule alone decides on a finding.
/// </summary>
internal sealed class ConditionJudge(RuleSubject subject)
{
    public bool? Holds(Condition condition) =>
        condition switch
        {
            Junction junction => JunctionHolds(junction),
            Negation negation => !Holds(negation.Part),
            Existence existence => ValueOf(existence.Value)?.Exists,
            TypeTest test => TypeTestHolds(test),
            Comparison comparison => ComparisonHolds(comparison),
            _ => null,
        };

    /// <summary>The type that a string such as <c>'SCHEMA.TYPE'</c> names.</summary>
    public NamedType? TypeNamed(string quoted) => subject.Schema.FindType(quoted.Trim('\'').Split('.')[^1]);

    /// <summary>The aggregate whose entries a term counts, or null. HIINDEX counts all but an ARRAY.</summary>
    public Phrase? CountedBy(Phrase term)
    {
        if (term.ArgumentsOf("HIINDEX") is not { } aggregate)
        {
            return term.ArgumentsOf("SIZEOF");
        }

        bool isCount = ValueOfPath(aggregate) is { IsAggregate: true, Type.Kind: not ExpressTypeKind.Array };
        return isCount ? aggregate : null;
    }

    /// <summary>The value of a path that starts at SELF or at one of its attributes.</summary>
    public StepValue? ValueOfPath(Phrase path)
    {
        StepValue? value = null;
        if (path.HasAt(0, RuleSubject.SelfKeyword))
        {
            value = subject.Self;
        }
        else if (subject.HasAttribute(path[0]))
        {
            value = subject.Read(subject.Self, path[0]);
        }

        int index = 1;
        while (index < path.Length && value is { } owner)
        {
            int end = path.HasAt(index, "[") ? path.After(index) : Math.Min(index + 2, path.Length);
            value = Follow(owner, path.Slice(index, end));
            index = end;
        }

        return value;
    }

    private StepValue? Follow(in StepValue owner, Phrase step)
    {
        if (step.HasAt(0, "."))
        {
            return subject.Read(owner, step[1]);
        }

        if (step.HasAt(0, "\\") && subject.Schema.FindType(step[1]) is { } group)
        {
            return subject.IsOfType(owner, group) ? owner : default(StepValue);
        }

        if (
            !owner.IsAggregate
            || step.Inside("[") is not { } inside
            || ValueOf(inside) is not { IsInteger: true } index
        )
        {
            return default(StepValue?);
        }

        long offset = index.Integer - ((owner.Type?.Base as AggregateType)?.FirstIndex ?? 1);
        return offset >= 0 && offset < owner.Length ? owner.ElementAt((int)offset) : default(StepValue);
    }

    private StepValue? ValueOf(Phrase term)
    {
        if (CountedBy(term) is { } counted)
        {
            return ValueOfPath(counted) is { IsAggregate: true } list ? (StepValue)list.Length : default(StepValue?);
        }

        if (term.Length == 1 && char.IsDigit(term[0][0]))
        {
            return NumberOf(term[0]);
        }

        bool isItem = term.Length == 3 && term.HasAt(1, ".") && subject.Schema.FindType(term[0]) is EnumerationType;
        return isItem && !subject.HasAttribute(term[0]) ? StepValue.FromItem(term[2]) : ValueOfPath(term);
    }

    private static StepValue? NumberOf(string literal)
    {
        if (long.TryParse(literal, CultureInfo.InvariantCulture, out long whole))
        {
            return (StepValue)whole;
        }

        bool isReal = RealText.TryParse(literal, out double real) && double.IsFinite(real);
        return isReal ? (StepValue)real : default(StepValue?);
    }

    private bool? JunctionHolds(Junction junction)
    {
        bool? result = junction.NeedsAll;
        foreach (Condition part in junction.Parts)
        {
            result = junction.NeedsAll ? result & Holds(part) : result | Holds(part);
        }

        return result;
    }

    private bool? TypeTestHolds(TypeTest test)
    {
        if (ValueOf(test.Value) is not { } value || TypeNamed(test.QuotedType) is not { } type)
        {
            return null;
        }

        return subject.IsOfType(value, type);
    }

    private bool? ComparisonHolds(Comparison comparison)
    {
        if (ValueOf(comparison.Left) is not { } left || ValueOf(comparison.Right) is not { } right)
        {
            return null;
        }

        if (left.Tag == Tag.Item && right.Tag == Tag.Item && comparison.Relation is "=" or "<>")
        {
            bool isSame = left.Text.Equals(right.Text, StringComparison.OrdinalIgnoreCase);
            return isSame == (comparison.Relation == "=");
        }

        if (!left.IsNumber || !right.IsNumber)
        {
            return null;
        }

        int order = left.Number.CompareTo(right.Number);
        return comparison.Relation switch
        {
            "=" => order == 0,
            "<>" => order != 0,
            "<" => order < 0,
            ">" => order > 0,
            "<=" => order <= 0,
            ">=" => order >= 0,
            _ => null,
        };
    }
}
