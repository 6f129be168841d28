using System.Text;
using IfcCodegen.Metadata;

namespace IfcCodegen.Validation;

/// <summary>Puts an operand of a rule into words: <c>Width / 2.</c> gives <c>the width (8) / 2</c>.</summary>
/// <param name="subject">What the rule was broken on.</param>
/// <param name="variables">The variables of the QUERYs around the operand, the innermost last.</param>
/// <param name="showsValues">Whether an attribute is followed by its value.</param>
internal sealed class TermWording(RuleSubject subject, string[] variables, bool showsValues)
{
    private readonly ConditionJudge _judge = new(subject);

    public string Of(Phrase term)
    {
        var text = new StringBuilder();
        int start = 0;
        while (start < term.Length)
        {
            int end = EndOfOperand(term, start);
            bool followsSign = start == 1 && term.HasAt(0, "-");
            if (start > 0 && !followsSign && !term.HasAt(start, ","))
            {
                text.Append(' ');
            }

            text.Append(OfOperand(term.Slice(start, end)));
            start = end;
        }

        return text.ToString();
    }

    /// <summary>A string that names a type is spelled as the schema declares it.</summary>
    public string OfString(string quoted)
    {
        NamedType? type = quoted.Contains('.', StringComparison.Ordinal) ? _judge.TypeNamed(quoted) : null;
        return type?.Name ?? quoted;
    }

    /// <summary>A name takes its arguments, indices, attributes and groups with it.</summary>
    private static int EndOfOperand(Phrase term, int start)
    {
        int end = term.After(start);
        while (term.HasNameAt(start) && term[end] is "(" or "[" or "." or "\\")
        {
            end = term[end] is "(" or "[" ? term.After(end) : Math.Min(end + 2, term.Length);
        }

        return end;
    }

    private string OfOperand(Phrase operand)
    {
        if ((operand.Inside("(") ?? operand.Inside("[") ?? operand.Inside("{")) is { } inner)
        {
            return $"({Of(inner)})";
        }

        if (!operand.HasNameAt(0))
        {
            string token = operand[0];
            return char.IsDigit(token[0]) ? token.TrimEnd('.') : OfString(token);
        }

        if (_judge.CountedBy(operand) is { } counted)
        {
            return OfCount(counted);
        }

        if (operand.ArgumentsOf("TYPEOF") is { } typed)
        {
            return $"the kind of {Of(typed)}";
        }

        if (operand.Inside("(", 1) is { } arguments)
        {
            return $"{operand[0]}({Of(arguments)})";
        }

        string words = OfPath(operand);
        bool showsValue = showsValues && !IsVariable(operand[0]);
        return showsValue && _judge.ValueOfPath(operand) is { } value
            ? $"{words} ({PlainWords.OfValue(value)})"
            : words;
    }

    private string OfCount(Phrase counted)
    {
        string words =
            $"the number of entries in {new TermWording(subject, variables, showsValues: false).Of(counted)}";
        return showsValues && !IsVariable(counted[0]) && _judge.ValueOfPath(counted) is { IsAggregate: true } list
            ? FormattableString.Invariant($"{words} ({list.Length})")
            : words;
    }

    /// <summary><c>Axis.Dim</c> gives <c>the dim of the axis</c>.</summary>
    private string OfPath(Phrase path)
    {
        bool isSelf = path.HasAt(0, RuleSubject.SelfKeyword);
        bool isOfValue = isSelf || IsVariable(path[0]) || subject.HasAttribute(path[0]);
        if (!isOfValue && path.Length == 3 && subject.Schema.FindType(path[0]) is EnumerationType)
        {
            return path[2];
        }

        string words = isOfValue ? OfStart(path) : path[0];
        for (int index = 1; index < path.Length; index = path.After(index))
        {
            Phrase step = path.Slice(index, path.After(index));
            if (step.HasAt(0, "."))
            {
                string attribute = $"the {PlainWords.OfName(path[index + 1])}";
                words = isSelf ? attribute : $"{attribute} of {words}";
                isSelf = false;
            }
            else if (step.Inside("[") is { } position)
            {
                words = $"entry {Of(position)} of {words}";
                isSelf = false;
            }
            else if (step.Inside("(") is { } arguments)
            {
                words = $"{words}({Of(arguments)})";
            }
        }

        return words;
    }

    private string OfStart(Phrase path)
    {
        if (path.HasAt(0, RuleSubject.SelfKeyword))
        {
            return subject.Field is { } field ? $"the {field}" : "this item";
        }

        if (IsVariable(path[0]))
        {
            return path.HasAt(0, variables[^1]) ? "that entry" : "the outer entry";
        }

        return $"the {PlainWords.OfName(path[0])}";
    }

    private bool IsVariable(string name) => variables.Contains(name, StringComparer.OrdinalIgnoreCase);
}
