using System.Text;

namespace IfcCodegen.Buildings.TemplateRows;

/// <summary>
/// A text, list or dictionary as Python prints it, which is how buildingSMART's tables hold their lists. They are not
/// JSON with other quotes: they have <c>None</c>, and names that lack one quote or both.
/// </summary>
internal sealed class PythonLiteral
{
    private static readonly PythonLiteral None = new();

    private Dictionary<string, PythonLiteral>? _members;

    /// <summary>A text without the blanks around it, or null for anything else.</summary>
    public string? Text { get; private init; }

    /// <summary>The elements of a list, or none for anything else.</summary>
    public IReadOnlyList<PythonLiteral> Elements { get; private init; } = [];

    /// <summary>A member of a dictionary, or <c>None</c>.</summary>
    public PythonLiteral this[string key] => _members?.GetValueOrDefault(key) ?? None;

    /// <exception cref="FormatException">The text ends too soon, or lacks a separator.</exception>
    public static PythonLiteral Parse(string text) => new Reader(text).ReadValue();

    private sealed class Reader(string text)
    {
        private int _position;

        private char Current
        {
            get
            {
                if (_position >= text.Length)
                {
                    throw new FormatException("A list of templates is cut short.");
                }

                return text[_position];
            }
        }

        public PythonLiteral ReadValue()
        {
            SkipBlanks();
            return Current switch
            {
                '[' => ReadList(),
                '{' => ReadDictionary(),
                '\'' => ReadQuoted(),
                _ => ReadBareWord(),
            };
        }

        private PythonLiteral ReadList()
        {
            List<PythonLiteral> elements = [];
            Expect('[');
            while (Current != ']')
            {
                elements.Add(ReadValue());
                SkipCommaBefore(']');
            }

            Expect(']');
            return new PythonLiteral { Elements = elements };
        }

        private PythonLiteral ReadDictionary()
        {
            Dictionary<string, PythonLiteral> members = [];
            Expect('{');
            while (Current != '}')
            {
                string key = ReadValue().Text ?? "";
                Expect(':');
                members[key] = ReadValue();
                SkipCommaBefore('}');
            }

            Expect('}');
            return new PythonLiteral { _members = members };
        }

        private PythonLiteral ReadQuoted()
        {
            var content = new StringBuilder();
            _position++;
            while (Current != '\'')
            {
                char character = Current;
                if (character == '\\')
                {
                    _position++;
                    character = Current == 'n' ? '\n' : Current;
                }

                content.Append(character);
                _position++;
            }

            _position++;
            return new PythonLiteral { Text = content.ToString().Trim() };
        }

        private PythonLiteral ReadBareWord()
        {
            int start = _position;
            while (Current is not (',' or ']' or '}'))
            {
                _position++;
            }

            string word = text[start.._position].Trim(' ', '\'');
            return word == "None" ? None : new PythonLiteral { Text = word };
        }

        private void SkipCommaBefore(char closer)
        {
            SkipBlanks();
            if (Current != closer)
            {
                Expect(',');
            }
        }

        private void Expect(char wanted)
        {
            SkipBlanks();
            if (Current != wanted)
            {
                throw new FormatException($"A list of templates has '{Current}' where '{wanted}' belongs.");
            }

            _position++;
        }

        private void SkipBlanks()
        {
            while (Current == ' ')
            {
                _position++;
            }
        }
    }
}
