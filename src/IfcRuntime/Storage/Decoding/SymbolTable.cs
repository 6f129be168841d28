using IfcCodegen.Metadata;

namespace IfcCodegen.Storage;

/// <summary>The enumeration items and type keywords of a file, numbered as the decoding threads meet them.</summary>
internal sealed class SymbolTable(StepSchema schema)
{
    private readonly Dictionary<string, int> _numbers = new(StringComparer.Ordinal);
    private Symbol[] _symbols = new Symbol[64];

    public int NumberOf(string upperCaseName)
    {
        lock (_numbers)
        {
            if (!_numbers.TryGetValue(upperCaseName, out int number))
            {
                number = _numbers.Count;
                if (number == _symbols.Length)
                {
                    var larger = new Symbol[number * 2];
                    _symbols.CopyTo(larger, 0);
                    Volatile.Write(ref _symbols, larger);
                }

                _symbols[number] = new Symbol(upperCaseName);
                _numbers[upperCaseName] = number;
            }

            return number;
        }
    }

    public string NameAt(int number) => _symbols[number].Name;

    public NamedType TypeAt(int number)
    {
        Symbol symbol = _symbols[number];
        symbol.Type ??= schema.FindType(symbol.Name) ?? new DefinedType(schema, NamedType.Undeclared, symbol.Name);
        return symbol.Type;
    }

    private sealed class Symbol(string name)
    {
        public string Name => name;

        public NamedType? Type { get; set; }
    }
}
