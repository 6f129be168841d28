using ExpressParser.Model;

namespace IfcGenerator.Typing;

/// <summary>
/// Where a schema keeps a value: a variable, a parameter, a function's result, a constant or an attribute. It knows all
/// that goes in, and all that is done with what comes out.
/// </summary>
internal sealed class Place(IType declared)
{
    public IType Declared => declared;

    public List<Store> Stores { get; } = [];

    public List<Use> Uses { get; } = [];

    /// <summary>Set where the runtime reads or writes the place, which it does as a <c>StepValue</c>.</summary>
    public bool IsRuntimeValue { get; set; }

    /// <summary>Set for the variable of a loop that counts from one small integer in steps of another.</summary>
    public bool IsSimpleCounter { get; set; }

    /// <summary>Whether a statement or an initial value changes the variable.</summary>
    public bool IsAssigned { get; set; }

    /// <summary>Whether a nested algorithm does, so that the variable can change in the midst of an expression.</summary>
    public bool IsAssignedByNested { get; set; }

    /// <summary>The representation that the declared type suggests.</summary>
    public Representation Natural =>
        declared.Unwrapped() switch
        {
            SimpleType { Kind: SimpleKind.Integer or SimpleKind.Real or SimpleKind.Number } => Representation.Number,
            SimpleType { Kind: SimpleKind.Boolean or SimpleKind.Logical } => Representation.Logical,
            _ => Representation.Value,
        };
}

/// <summary>A value that goes into a place.</summary>
/// <param name="Value">Null where nothing is known of it.</param>
/// <param name="Levels">The number of indexes between the place and the part of it that takes the value.</param>
internal sealed record Store(Expression? Value, int Levels);

/// <summary>What is done with a value. With nothing set, anything may be.</summary>
/// <param name="Needs">The only view of the value that matters.</param>
/// <param name="Parent">The expression that it is an operand of.</param>
/// <param name="Target">The place that it goes into, as a whole.</param>
internal sealed record Use(Representation Needs = Representation.Value, Expression? Parent = null, Place? Target = null)
{
    public static readonly Use Whole = new();
    public static readonly Use AsCondition = new(Representation.Logical);
    public static readonly Use AsNumber = new(Representation.Number);
}
