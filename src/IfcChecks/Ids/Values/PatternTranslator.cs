using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace IfcCodegen.Checks.Ids.Values;

/// <summary>
/// Rewrites a pattern of XML Schema (part 2, appendix F) for .NET. In XSD a pattern covers the whole text, <c>^</c> and
/// <c>$</c> are ordinary characters, and there are no lazy quantifiers, look-arounds or back-references.
/// </summary>
internal sealed class PatternTranslator(string pattern, AstralCharacters astral)
{
    private const int MaxNesting = 100;
    private const char End = '\0';

    private static readonly Regex Quantity = new(@"\G\{[0-9]+(,[0-9]*)?\}");

    private static readonly Regex CategoryName = new(@"\G\{[A-Za-z0-9-]+\}");

    private readonly StringBuilder _output = new();
    private int _position;

    /// <summary>XML has no NUL character, so it can mark the end.</summary>
    private char Next => _position < pattern.Length ? pattern[_position] : End;

    private char AfterNext => _position + 1 < pattern.Length ? pattern[_position + 1] : End;

    /// <exception cref="FormatException">It is no pattern of XSD.</exception>
    public string Translate()
    {
        _output.Append(@"\A(?:");
        ReadBranches(depth: 0);
        if (Next == ')')
        {
            throw Fault("')' closes no group");
        }

        return _output.Append(@")\z").ToString();
    }

    private void ReadBranches(int depth)
    {
        while (Next is not (End or ')'))
        {
            if (Next == '|')
            {
                Copy(1);
                continue;
            }

            ReadAtom(depth);
            ReadQuantifier();
        }
    }

    private void ReadAtom(int depth)
    {
        switch (Next)
        {
            case '(':
                ReadGroup(depth + 1);
                break;
            case '[':
                ReadClass(depth + 1);
                break;
            case '.':
                _position++;
                _output.Append(@"[^\n\r]");
                break;
            case '?' or '*' or '+' or '{':
                throw Fault($"'{Next}' has nothing to repeat (XSD has neither lazy quantifiers nor '(?')");
            case ']':
                throw Fault("']' closes no class");
            default:
                string members = IsClassEscapeNext() ? ReadClassEscape() : CharacterClasses.Escape(ReadCharacter());
                _output.Append('[').Append(members).Append(']');
                break;
        }
    }

    private void ReadGroup(int depth)
    {
        RequireShallow(depth);
        _position++;
        _output.Append("(?:");
        ReadBranches(depth);
        CopyExpected(')');
    }

    private void ReadQuantifier()
    {
        if (Next is '?' or '*' or '+')
        {
            Copy(1);
        }
        else if (Next == '{')
        {
            CopyMatch(Quantity, "'{' must start a count such as {2} or {2,5}");
        }
    }

    private void ReadClass(int depth)
    {
        RequireShallow(depth);
        Copy(AfterNext == '^' ? 2 : 1);
        if (Next == ']')
        {
            throw Fault("the class is empty");
        }

        while (Next is not (End or ']'))
        {
            if (Next == '-' && AfterNext == '[')
            {
                // A subtraction, which .NET writes the same way. It ends its class.
                Copy(1);
                ReadClass(depth + 1);
                break;
            }

            ReadClassMember();
        }

        CopyExpected(']');
    }

    private void ReadClassMember()
    {
        if (Next == '[')
        {
            throw Fault(@"'[' inside a class must be written '\['");
        }

        if (IsClassEscapeNext())
        {
            _output.Append(ReadClassEscape());
            return;
        }

        char first = ReadCharacter();
        _output.Append(CharacterClasses.Escape(first));
        bool isRange = Next == '-' && AfterNext is not (End or '[' or ']');
        if (!isRange)
        {
            return;
        }

        Copy(1);
        char last = ReadCharacter();
        if (char.IsSurrogate(first) || char.IsSurrogate(last))
        {
            throw Fault("a range beyond U+FFFF is not supported");
        }

        if (last < first)
        {
            throw Fault($"the range {first}-{last} runs backwards");
        }

        _output.Append(CharacterClasses.Escape(last));
    }

    private bool IsClassEscapeNext() =>
        Next == '\\' && (AfterNext is 'p' or 'P' || CharacterClasses.MembersOf(AfterNext) is not null);

    /// <summary>Reads an escape such as <c>\d</c>, and gives what stands for it inside a class of .NET.</summary>
    private string ReadClassEscape()
    {
        char letter = AfterNext;
        _position += 2;
        if (CharacterClasses.MembersOf(letter) is { } members)
        {
            return members;
        }

        Match name = CategoryName.Match(pattern, _position);
        if (!name.Success)
        {
            throw Fault($"'\\{letter}' must be followed by a category such as {{Lu}}");
        }

        _position += name.Length;
        return $"\\{letter}{name.Value}";
    }

    private char ReadCharacter()
    {
        if (char.IsSurrogatePair(Next, AfterNext))
        {
            var rune = new Rune(Next, AfterNext);
            _position += 2;
            return astral.Register(rune);
        }

        if (Next != '\\')
        {
            _position++;
            return pattern[_position - 1];
        }

        // XSD lists the marks that may be escaped. Any other mark can only mean itself too, as in the common '\/'.
        char escaped = AfterNext switch
        {
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            End => throw Fault(@"it ends in '\'"),
            _ when char.IsAscii(AfterNext) && !char.IsAsciiLetterOrDigit(AfterNext) => AfterNext,
            _ => throw Fault($"'\\{AfterNext}' is no escape that XSD allows here"),
        };
        _position += 2;
        return escaped;
    }

    private void Copy(int length)
    {
        _output.Append(pattern, _position, length);
        _position += length;
    }

    private void CopyExpected(char closer)
    {
        if (Next != closer)
        {
            throw Fault($"'{closer}' is missing");
        }

        Copy(1);
    }

    private void CopyMatch(Regex form, string cause)
    {
        Match match = form.Match(pattern, _position);
        if (!match.Success)
        {
            throw Fault(cause);
        }

        Copy(match.Length);
    }

    private void RequireShallow(int depth)
    {
        if (depth > MaxNesting)
        {
            throw Fault("it is nested too deeply");
        }
    }

    private FormatException Fault(string cause) =>
        new(string.Create(CultureInfo.InvariantCulture, $"at character {_position + 1}, {cause}"));
}
