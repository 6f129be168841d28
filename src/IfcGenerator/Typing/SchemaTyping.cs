using ExpressParser.Model;
using IfcGenerator.Planning;

namespace IfcGenerator.Typing;

/// <summary>
/// Chooses the C# type of each variable, parameter and result. A <c>Number</c> or a <c>Logical</c> drops a value's
/// defined type, which TYPEOF could tell, and a <c>Logical</c> cannot tell <c>?</c> from UNKNOWN. So a place gets one
/// only where that cannot show: either no value that goes in has more to it, or no use of it looks for more.
/// </summary>
internal sealed class SchemaTyping
{
    private readonly Places _places;
    private readonly NumberProof _numbers;

    /// <summary>The places whose values their natural representation holds without loss.</summary>
    private readonly HashSet<Place> _lossless;

    /// <summary>The places whose uses all see only the natural representation.</summary>
    private readonly HashSet<Place> _narrowlyUsed;

    public SchemaTyping(SchemaPlan plan)
    {
        _places = new Places(plan);
        var collector = new FlowCollector(_places);
        foreach (Declaration declaration in plan.Schema.Declarations)
        {
            collector.Collect(declaration);
        }

        _numbers = new NumberProof(_places);
        List<Place> candidates = [.. _places.All.Where(place => place.Natural != Representation.Value)];
        _lossless = [.. candidates.Where(place => place.Declared is SimpleType)];
        Fixpoint.Retain(_lossless, place => place.Stores.TrueForAll(store => IsLossless(store, place.Natural)));
        _narrowlyUsed = [.. candidates];
        Fixpoint.Retain(_narrowlyUsed, place => place.Uses.TrueForAll(use => IsNarrow(use, place.Natural)));
    }

    /// <summary>Whether an expression gives a number or <c>?</c>.</summary>
    public bool IsNumber(Expression expression) => _numbers.IsNumber(expression);

    public Representation Of(Variable variable) => Of(_places.Of(variable));

    public Representation ResultOf(Algorithm function) => Of(_places.ResultOf(function));

    /// <summary>A derivation that calculates its number gives it bare, and the runtime adds the declared type.</summary>
    public Representation ResultOf(EntityAttribute derived)
    {
        bool isDeclaredNumber = new Place(derived.Type).Natural == Representation.Number;
        bool isBare = isDeclaredNumber && IsLossless(derived.Derivation!, Representation.Number);
        return isBare ? Representation.Number : Representation.Value;
    }

    public bool IsAssigned(Variable variable) => _places.Of(variable).IsAssigned;

    public bool IsAssignedByNested(Variable variable) => _places.Of(variable).IsAssignedByNested;

    private Representation Of(Place place)
    {
        if (place.IsSimpleCounter)
        {
            return Representation.Integer;
        }

        bool isUnproved = place.Natural == Representation.Number && !_numbers.IsNumber(place);
        bool canNarrow = _lossless.Contains(place) || _narrowlyUsed.Contains(place);
        return canNarrow && !isUnproved && !place.IsRuntimeValue ? place.Natural : Representation.Value;
    }

    private bool IsLossless(Store store, Representation representation) =>
        store is { Value: { } value, Levels: 0 } && IsLossless(value, representation);

    private bool IsLossless(Place place, Representation representation) =>
        place.Natural == representation && _lossless.Contains(place);

    private bool IsLossless(Expression value, Representation representation) =>
        value switch
        {
            VariableReference reference => IsLossless(_places.Of(reference.Variable), representation),
            FunctionCall call => IsLossless(_places.ResultOf(call.Function), representation),
            BuiltInCall { Function: BuiltIn.Nvl } call => call.Arguments.All(part => IsLossless(part, representation)),
            _ when representation == Representation.Logical => value.IsCondition(),
            BuiltInCall { Function: BuiltIn.Abs } call => IsLossless(call.Arguments[0], representation),
            AttributeAccess or ConstantReference or Conversion or Indexing => false,
            _ => IsNumber(value),
        };

    private bool IsNarrow(Use use, Representation representation)
    {
        if (use.Target is { } target)
        {
            return target.Natural == representation && _narrowlyUsed.Contains(target);
        }

        if (use.Parent is { } parent)
        {
            return representation == Representation.Number && IgnoresTypesOfNumbers(parent);
        }

        return use.Needs == representation;
    }

    /// <summary>The rest pass a number on as it is, or ask for its type.</summary>
    private bool IgnoresTypesOfNumbers(Expression parent) =>
        parent switch
        {
            Binary binary => binary.Operator.IsComparison() || IsNumber(binary),
            BuiltInCall call => call.Function is not (BuiltIn.Abs or BuiltIn.Nvl or BuiltIn.TypeOf),
            _ => parent is Unary or Interval or Indexing,
        };
}
