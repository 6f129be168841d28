using IfcGenerator.Typing;

namespace IfcGenerator.Lowering;

/// <summary>How tightly a C# expression binds, from the loosest.</summary>
internal enum Precedence
{
    Or,
    And,
    Xor,
    Comparison,
    Sum,
    Product,
    Prefix,
    Call,

    /// <summary>A name or a literal.</summary>
    Atom,
}

/// <summary>A C# expression.</summary>
internal sealed record Code(string Text, Representation Type, Precedence Precedence)
{
    public static readonly Code True = Atom("Logical.True", Representation.Logical);
    public static readonly Code False = Atom("Logical.False", Representation.Logical);
    public static readonly Code Unknown = Atom("Logical.Unknown", Representation.Logical);
    public static readonly Code Unset = Atom("default(StepValue)", Representation.Value);

    /// <summary>
    /// Whether this reads the model or calls the schema. As an operand it then gets a statement and a local of its own,
    /// so that such steps keep their order, and a debugger shows each result.
    /// </summary>
    public bool IsStep { get; init; }

    /// <summary>In a list of arguments, where C# could take <c>a &lt; b, c &gt; (d)</c> for a generic call.</summary>
    public string AsArgument => Within(Precedence.Sum);

    public static Code Atom(string text, Representation type) => new(text, type, Precedence.Atom);

    public static Code Call(string text, Representation type = Representation.Value) =>
        new(text, type, Precedence.Call);

    public static Code Step(string text, Representation type = Representation.Value) =>
        Call(text, type) with
        {
            IsStep = true,
        };

    public static string NameOf(Representation type) =>
        type switch
        {
            Representation.Number => "Number",
            Representation.Logical => "Logical",
            Representation.Integer => "long",
            Representation.Real => "double",
            _ => "StepValue",
        };

    /// <summary>The text, in parentheses unless it binds at least so tightly.</summary>
    public string Within(Precedence least) => Precedence >= least ? Text : $"({Text})";

    /// <summary>
    /// Something that converts implicitly to a representation. What is no number is <c>?</c> as one, and what is no
    /// truth value is UNKNOWN.
    /// </summary>
    public Code As(Representation wanted)
    {
        if (wanted == Representation.Logical && Type != Representation.Logical)
        {
            return this == Unset ? Unknown : Converted("Operators.Truth", wanted);
        }

        if (wanted == Representation.Number && Type is Representation.Value or Representation.Logical)
        {
            return this == Unset ? Atom("default(Number)", wanted) : Converted("Number.Of", wanted);
        }

        return this;
    }

    /// <summary>A <c>Number</c> itself, so that an operator is that of EXPRESS and not of C#.</summary>
    public Code AsExactlyNumber() =>
        Type is Representation.Integer or Representation.Real
            ? new Code($"(Number){Within(Precedence.Call)}", Representation.Number, Precedence.Prefix)
            : As(Representation.Number);

    private Code Converted(string method, Representation type) =>
        Call($"{method}({Text})", type) with
        {
            IsStep = IsStep,
        };
}
