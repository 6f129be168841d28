using System.ComponentModel;
using System.Text.Json;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Values;

namespace IfcCodegen.CompilerServices;

/// <summary>
/// A JSON value, for generated code to read as the content of a defined type. Reading it as what it is not throws a
/// <see cref="JsonException"/>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct JsonValueReader
{
    private readonly StepValue _value;
    private readonly bool _mayBeQuoted;

    /// <param name="value">A number, a string, a boolean, an aggregate for an array, or unset for null.</param>
    /// <param name="mayBeQuoted">
    /// Whether a number or a boolean may be in a string, as it is in a property's name.
    /// </param>
    internal JsonValueReader(StepValue value, bool mayBeQuoted)
    {
        _value = value;
        _mayBeQuoted = mayBeQuoted;
    }

    /// <summary>Whether the value is not null.</summary>
    public bool HasValue => _value.Exists;

    private StepValue Number => _mayBeQuoted && _value.IsString ? BuiltIns.Value(_value) : _value;

    /// <summary>An INTEGER.</summary>
    public long ReadInteger()
    {
        StepValue number = Number;
        Require(number.IsInteger, "an integer");
        return number.Integer;
    }

    /// <summary>A REAL or NUMBER.</summary>
    public double ReadReal()
    {
        StepValue number = Number;
        Require(number.IsNumber, "a number");
        return number.Number;
    }

    /// <summary>A BOOLEAN.</summary>
    public bool ReadBoolean()
    {
        if (_mayBeQuoted && _value.IsString && bool.TryParse(_value.Text, out bool quoted))
        {
            return quoted;
        }

        Require(_value.Tag == Tag.Logical, "true or false");
        return _value.Truth.IsTrue;
    }

    /// <summary>A LOGICAL: a boolean, or the string <c>UNKNOWN</c>.</summary>
    public Logical ReadLogical()
    {
        bool isUnknown = _value.IsString && _value.Text == Logical.Unknown.ToString();
        return isUnknown ? Logical.Unknown : ReadBoolean();
    }

    /// <summary>A STRING.</summary>
    public string ReadString()
    {
        Require(_value.IsString, "a string");
        return _value.Text;
    }

    /// <summary>A BINARY, in the notation of <see cref="StepBinary.ToString"/>.</summary>
    public StepBinary ReadBinary()
    {
        if (!StepBinary.TryParse(ReadString(), out StepBinary? binary))
        {
            throw Mismatch("a binary");
        }

        return binary;
    }

    /// <summary>The position of an item, by its name in any letter case.</summary>
    public int ReadItem(NamedType enumeration)
    {
        int ordinal = ((EnumerationType)enumeration).OrdinalOf(ReadString().ToUpperInvariant());
        Require(ordinal >= 0, $"an item of {enumeration.Name}");
        return ordinal;
    }

    /// <summary>A defined type.</summary>
    public T ReadDefined<T>()
        where T : struct, IDefinedValue<T> => default(T).FromJson(this);

    /// <summary>An aggregate.</summary>
    public IList<T> ReadList<T>(Func<JsonValueReader, T> read)
    {
        Require(_value.IsAggregate, "an array");
        var elements = new T[_value.Length];
        for (int i = 0; i < elements.Length; i++)
        {
            elements[i] = read(new JsonValueReader(_value.ElementAt(i), _mayBeQuoted));
        }

        return elements;
    }

    private void Require(bool fits, string expected)
    {
        if (!fits)
        {
            throw Mismatch(expected);
        }
    }

    private JsonException Mismatch(string expected) =>
        new($"The JSON has {ValueText.Of(_value)} where {expected} belongs.");
}
