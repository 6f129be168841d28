using ExpressParser.Model;

namespace IfcGenerator.Typing;

/// <summary>
/// Proves which expressions give a number or <c>?</c>. A declaration alone proves nothing, because published schemas
/// put anything anywhere, so all that the schema stores in a place must be proved too. Only the file is taken at its
/// word: a value of the wrong kind has a finding of its own, and no rule that reads it is reported.
/// </summary>
internal sealed class NumberProof
{
    private readonly Places _places;

    /// <summary>The places that hold numbers, or aggregates of them, as they are declared to.</summary>
    private readonly HashSet<Place> _proved;

    public NumberProof(Places places)
    {
        _places = places;
        _proved = [.. places.All.Where(place => DepthOf(place.Declared) is not null)];
        Fixpoint.Retain(_proved, place => place.Stores.TrueForAll(store => Fits(store, place)));
    }

    public bool IsNumber(Expression expression) => Holds(expression, depth: 0);

    public bool IsNumber(Place place) => Holds(place, depth: 0);

    /// <summary>The number of aggregates around the numbers of a type. Null where it has none.</summary>
    private static int? DepthOf(IType type)
    {
        // A defined type may be an aggregate of itself.
        const int MaxDepth = 8;

        IType content = type.Unwrapped();
        int depth = 0;
        while (content is AggregateType aggregate && depth < MaxDepth)
        {
            content = aggregate.Element.Unwrapped();
            depth++;
        }

        return content is SimpleType { Kind: SimpleKind.Integer or SimpleKind.Real or SimpleKind.Number }
            ? depth
            : null;
    }

    private static bool GivesNumber(BuiltIn function) =>
        function is not (BuiltIn.Format or BuiltIn.RolesOf or BuiltIn.TypeOf or BuiltIn.UsedIn)
        && !function.GivesLogical();

    private bool Fits(Store store, Place place)
    {
        int depth = DepthOf(place.Declared)!.Value - store.Levels;
        return store.Value is not null && depth >= 0 && Holds(store.Value, depth);
    }

    private bool Holds(Place place, int depth) => _proved.Contains(place) && DepthOf(place.Declared) == depth;

    /// <summary>Whether a value has only numbers and <c>?</c>, inside so many aggregates.</summary>
    private bool Holds(Expression expression, int depth) =>
        expression switch
        {
            Indeterminate or Uncompilable => true,
            IntegerLiteral or RealLiteral or TypeCount or Unary { Operator: Operator.Negate } => depth == 0,
            VariableReference reference => Holds(_places.Of(reference.Variable), depth),
            ConstantReference reference => Holds(_places.Of(reference.Constant), depth),
            FunctionCall call => Holds(_places.ResultOf(call.Function), depth),
            AttributeAccess access => _places.Of(access).All(attribute => Holds(attribute, depth)),
            Indexing { Last: null } index => Holds(index.Target, depth + 1),
            Conversion conversion => Holds(conversion.Value, depth),
            Query query => depth > 0 && Holds(query.Source, depth),
            Initializer list => depth > 0 && list.Elements.All(element => Holds(element.Value, depth - 1)),
            BuiltInCall { Function: BuiltIn.Nvl } call => call.Arguments.All(argument => Holds(argument, depth)),
            BuiltInCall call => depth == 0 && GivesNumber(call.Function),
            Binary binary => depth == 0 ? IsArithmetic(binary) : IsUnionOfNumbers(binary, depth),
            _ => false,
        };

    /// <summary>Three of the operators also have a meaning for aggregates, and one for strings.</summary>
    private bool IsArithmetic(Binary binary) =>
        binary.Operator switch
        {
            Operator.Divide or Operator.Div or Operator.Mod or Operator.Power => true,
            Operator.Subtract => IsNumber(binary.Left),
            Operator.Add or Operator.Multiply => IsNumber(binary.Left) && IsNumber(binary.Right),
            _ => false,
        };

    private bool IsUnionOfNumbers(Binary binary, int depth) =>
        binary.Operator == Operator.Add
        && depth == 1
        && Holds(binary.Left, depth)
        && (IsNumber(binary.Right) || Holds(binary.Right, depth));
}
