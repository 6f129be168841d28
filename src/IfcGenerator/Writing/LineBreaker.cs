using System.Text;

namespace IfcGenerator.Writing;

/// <summary>Breaks a line of C# that is too long, at the outermost places that let each part fit.</summary>
internal static class LineBreaker
{
    private const string Continuation = "    ";

    /// <summary>Code that is nested so deeply that less room is left runs over the margin.</summary>
    private const int MinWidth = 60;

    /// <summary>The characters that a part of a string needs around it, as in <c>+ "text"));</c>.</summary>
    private const int StringMargin = 12;

    /// <summary>The places to break at one depth of brackets, from the best to the worst.</summary>
    private enum Joint
    {
        Arrow,
        Comma,
        Condition,
        Operator,
        Opening,
        Space,
    }

    public static List<string> Break(string line, int width)
    {
        width = Math.Max(width, MinWidth);

        // Each line break and space of a verbatim string counts, and a directive must be on one line.
        bool isFixed = line.Contains('\n', StringComparison.Ordinal) || line.StartsWith('#');
        if (line.Length <= width || isFixed)
        {
            return [line];
        }

        return line.StartsWith("//", StringComparison.Ordinal) ? BreakComment(line, width) : BreakCode(line, width);
    }

    private static List<string> BreakComment(string comment, int width)
    {
        string marker = comment.StartsWith("///", StringComparison.Ordinal) ? "/// " : "// ";
        var lines = new List<string>();
        string rest = comment;
        while (rest.Length > width)
        {
            int firstWord = rest.Length - rest[marker.Length..].TrimStart().Length;
            int space = rest.LastIndexOf(' ', width);
            if (space <= firstWord)
            {
                space = rest.IndexOf(' ', Math.Max(firstWord, width));
            }

            if (space < 0)
            {
                break;
            }

            lines.Add(rest[..space].TrimEnd());
            rest = marker + rest[space..].TrimStart();
        }

        lines.Add(rest);
        return lines;
    }

    private static List<string> BreakCode(string line, int width)
    {
        string code = WithShortStrings(line, width - Continuation.Length - StringMargin);
        List<Candidate> candidates = CandidatesIn(code);
        var lines = new List<string>();
        string indent = "";
        int start = 0;
        int next = 0;
        while (indent.Length + code.Length - start > width && next < candidates.Count)
        {
            int room = width - indent.Length;
            int best = Choose(candidates, next, start + (room / 5), start + room);
            lines.Add(indent + code[start..candidates[best].Position].TrimEnd());
            start = candidates[best].Position;
            next = best + 1;
            indent = Continuation;
        }

        lines.Add(indent + code[start..]);
        return lines;
    }

    /// <summary>
    /// The last of the best candidates up to a limit. Those before the earliest position serve only for want of others.
    /// </summary>
    private static int Choose(List<Candidate> candidates, int first, int earliest, int limit)
    {
        int best = first;
        for (int index = first + 1; index < candidates.Count && candidates[index].Position <= limit; index++)
        {
            if (candidates[best].Position < earliest || candidates[index].Cost <= candidates[best].Cost)
            {
                best = index;
            }
        }

        return best;
    }

    private static List<Candidate> CandidatesIn(string code)
    {
        var candidates = new List<Candidate>();
        int depth = 0;
        for (int index = 0; index < code.Length - 1; index++)
        {
            switch (code[index])
            {
                case '"' or '\'':
                    index = EndOfLiteral(code, index) - 1;
                    break;
                case '/' when code[index + 1] == '/':
                    return candidates;
                case '(' when code[index + 1] != ')':
                    candidates.Add(new Candidate(index + 1, depth, Joint.Opening));
                    depth++;
                    break;
                case '(' or '[' or '{':
                    depth++;
                    break;
                case ')' or ']' or '}':
                    depth--;
                    break;
                case ' ' when index > 0:
                    candidates.Add(new Candidate(index + 1, depth, JointAt(code, index)));
                    break;
            }
        }

        return candidates;
    }

    private static Joint JointAt(string code, int space)
    {
        if (code.AsSpan(0, space).EndsWith("=>".AsSpan(), StringComparison.Ordinal))
        {
            return Joint.Arrow;
        }

        if (code[space - 1] is ',' or ';')
        {
            return Joint.Comma;
        }

        return code[space + 1] switch
        {
            '?' or ':' or '|' or '&' or '^' or '{' => Joint.Condition,
            '+' or '-' or '*' or '/' or '<' or '>' => Joint.Operator,
            _ => code[space - 1] == '=' ? Joint.Operator : Joint.Space,
        };
    }

    /// <summary>Writes each long string as a sum of short ones, which the compiler joins again.</summary>
    private static string WithShortStrings(string code, int maxLength)
    {
        var result = new StringBuilder();
        int index = 0;
        while (index < code.Length)
        {
            int end = code[index] is '"' or '\'' ? EndOfLiteral(code, index) : index + 1;
            if (end - index > maxLength && CanBeSum(code, index, end))
            {
                AppendInParts(result, code[(index + 1)..(end - 1)], maxLength);
            }
            else
            {
                result.Append(code, index, end - index);
            }

            index = end;
        }

        return result.ToString();
    }

    /// <summary>A prefix, a cast or a member binds more tightly than the sum would.</summary>
    private static bool CanBeSum(string code, int start, int end)
    {
        bool hasPrefix = start > 0 && code[start - 1] is not (' ' or '(' or '[');
        bool hasSuffix = end < code.Length && code[end] is not (' ' or ',' or ';' or ')' or ']');
        return !hasPrefix && !hasSuffix;
    }

    /// <summary>Ends each part after a space where it has one, and never inside an escape or a surrogate pair.</summary>
    private static void AppendInParts(StringBuilder result, string content, int maxLength)
    {
        int start = 0;
        while (content.Length - start > maxLength)
        {
            int end = start;
            int afterSpace = -1;
            while (end + LengthOfCharacter(content, end) - start <= maxLength)
            {
                afterSpace = content[end] == ' ' ? end + 1 : afterSpace;
                end += LengthOfCharacter(content, end);
            }

            end = afterSpace > start + (maxLength / 2) ? afterSpace : end;
            result.Append('"').Append(content, start, end - start).Append("\" + ");
            start = end;
        }

        result.Append('"').Append(content, start, content.Length - start).Append('"');
    }

    private static int LengthOfCharacter(string content, int index)
    {
        if (content[index] != '\\')
        {
            return char.IsHighSurrogate(content[index]) ? 2 : 1;
        }

        return content[index + 1] switch
        {
            'u' => @"\u0000".Length,
            'U' => @"\U00000000".Length,
            _ => @"\n".Length,
        };
    }

    /// <summary>The position after the quote that closes a string or a character.</summary>
    private static int EndOfLiteral(string code, int start)
    {
        int index = start + 1;
        while (index < code.Length && code[index] != code[start])
        {
            index += code[index] == '\\' ? 2 : 1;
        }

        return Math.Min(index + 1, code.Length);
    }

    /// <summary>A place where a new line may start.</summary>
    private readonly record struct Candidate(int Position, int Depth, Joint Joint)
    {
        /// <summary>
        /// A comma between arguments is as good as the opening before them, and a bare space is the last resort.
        /// </summary>
        public int Cost => Joint == Joint.Space ? int.MaxValue : (Depth * (int)Joint.Condition) + (int)Joint;
    }
}
