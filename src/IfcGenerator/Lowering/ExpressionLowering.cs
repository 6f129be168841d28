using ExpressParser.Model;
using IfcGenerator.Typing;
using IfcGenerator.Writing;

namespace IfcGenerator.Lowering;

/// <summary>
/// Turns the expressions of one method into C#, and writes the statements that they need into its body. Every
/// representation converts to every other, so an expression whose types do not fit gives <c>?</c> when it runs, and
/// never an error in generated code.
/// </summary>
internal sealed class ExpressionLowering
{
    /// <summary>An operand that is longer gets a local, so that no statement grows hard to read.</summary>
    private const int MaxOperandLength = 64;

    private readonly ArithmeticLowering _arithmetic;
    private readonly ConditionLowering _conditions;
    private readonly BuiltInLowering _builtIns;

    public ExpressionLowering(SchemaLowering schema, MethodNames names)
    {
        Schema = schema;
        Names = names;
        Body = new MethodBody(names);
        Coercions = new Coercions(this);
        Entities = new EntityLowering(this);
        Queries = new QueryLowering(this);
        _arithmetic = new ArithmeticLowering(this);
        _conditions = new ConditionLowering(this);
        _builtIns = new BuiltInLowering(this);
    }

    public SchemaLowering Schema { get; }

    public MethodNames Names { get; }

    public MethodBody Body { get; }

    public Coercions Coercions { get; }

    public EntityLowering Entities { get; }

    public QueryLowering Queries { get; }

    /// <summary>The arguments of a method that takes the evaluation's context first.</summary>
    public static string AfterContext(IEnumerable<string> arguments) => string.Join(", ", arguments.Prepend("context"));

    /// <summary>Code for the very next statement to use, as something that converts to a representation.</summary>
    public Code Lower(Expression expression, Representation wanted = Representation.Value)
    {
        Code? hoisted = Queries.HoistIfInvariant(expression, () => LowerInPlace(expression, wanted));
        return (hoisted ?? LowerInPlace(expression, wanted)).As(wanted);
    }

    /// <summary>Code that is still right after the statements of other operands.</summary>
    public Code Operand(Expression expression, Representation wanted = Representation.Value) =>
        Held(expression, Lower(expression, wanted));

    /// <summary>An argument for a <c>StepValue</c>.</summary>
    public string Value(Expression expression) => Operand(expression).AsArgument;

    /// <summary>A value, but an item with its enumeration, without which it has no order and no type.</summary>
    public string Typed(Expression expression) =>
        expression is EnumerationItem { Type: EnumerationType type } item && Schema.Plan.Schema.Has(type)
            ? $"context.Item({Schema.Plan.IdOf(type)}, {LiteralLowering.NameOf(item)})"
            : Value(expression);

    /// <summary>A value that is only looked into, so that a variable's aggregate does not count as shared.</summary>
    public string Borrowed(Expression expression) =>
        expression switch
        {
            VariableReference { Variable: var variable } when !Schema.Typing.IsAssignedByNested(variable) =>
                Names.NameOf(variable),
            AttributeAccess access when Entities.CanBorrow(access) => Held(access, Entities.Borrow(access)).Text,
            _ => Value(expression),
        };

    /// <summary>A value that goes where a type is declared, and is kept there in a representation.</summary>
    public Code LowerAs(Expression expression, IType type, Representation representation) =>
        representation == Representation.Value
            ? Coercions.ToType(Lower(expression), type)
            : Lower(expression, representation);

    /// <summary>Whether any of some conditions holds.</summary>
    public Code AnyOf(IEnumerable<Expression> conditions) => _conditions.Connect(conditions, Operator.Or);

    public string MethodOf(Algorithm algorithm) =>
        algorithm.Parent is null ? Schema.Algorithms.MethodOf(algorithm) : Names.NameOf(algorithm);

    public string ArgumentFor(Variable parameter, Expression argument) =>
        Operand(argument, Schema.Typing.Of(parameter)).AsArgument;

    /// <summary>Gives a step, and what is long, a local.</summary>
    private Code Held(Expression expression, Code code)
    {
        bool isLong = code.Text.Length > MaxOperandLength && code.Precedence != Precedence.Atom;
        if (!code.IsStep && !isLong)
        {
            return code;
        }

        Code local = Body.Declare(LocalNames.For(expression), code);
        Entities.Remember(expression, code, local);
        return local;
    }

    private Code LowerInPlace(Expression expression, Representation wanted) =>
        LiteralLowering.Lower(expression)
        ?? expression switch
        {
            Uncompilable failure => Code.Step($"context.Fail({Literals.Text(failure.Cause)})"),
            Self => Code.Atom("self", Representation.Value),
            VariableReference reference => Read(reference.Variable),
            ConstantReference reference => Code.Step(Schema.Algorithms.ValueOf(reference.Constant)),
            Population population => Code.Step($"context.Population({Schema.Plan.IdOf(population.Entity)})"),
            AttributeAccess access => Entities.Read(access, wanted),
            Group group => Entities.Qualify(group),
            Binary { Operator: Operator.Join } join => Entities.Join(join),
            Construction construction => Entities.Construct(construction),
            UsedIn use => Entities.FindUsers(use),
            TypeCount count => Entities.CountTypes(count),
            Indexing index => Index(index, wanted),
            Initializer initializer => Initialize(initializer.Elements),
            Query query => Queries.Elements(query),
            FunctionCall call => Call(call),
            Conversion conversion => Coercions.ToType(Operand(conversion.Value), conversion.Target),
            BuiltInCall call => _builtIns.Call(call),
            Unary { Operator: Operator.Negate } negation => _arithmetic.Negate(negation.Operand),
            Binary binary when !binary.Operator.GivesLogical() => _arithmetic.Calculate(binary),
            _ => _conditions.Lower(expression),
        };

    private Code Read(Variable variable)
    {
        string name = Names.NameOf(variable);
        Code read = variable.HasElementAssignment
            ? Code.Call($"Aggregates.Share({name}, out {Names.ExclusiveCopyOf(variable)})")
            : Code.Atom(name, Schema.Typing.Of(variable));
        return read with { IsStep = Schema.Typing.IsAssignedByNested(variable) };
    }

    private Code Call(FunctionCall call)
    {
        IEnumerable<string> arguments = call.Function.Parameters.Zip(call.Arguments, ArgumentFor);
        return Code.Step(
            $"{MethodOf(call.Function)}({AfterContext(arguments)})",
            Schema.Typing.ResultOf(call.Function)
        );
    }

    private Code Index(Indexing index, Representation wanted)
    {
        if (index.Last is not null)
        {
            return Code.Call($"Aggregates.Range({Value(index.Target)}, {Value(index.First)}, {Value(index.Last)})");
        }

        string target = Borrowed(index.Target);
        Code position = Operand(index.First);
        return wanted == Representation.Number && position.Type == Representation.Integer
            ? Code.Call($"Number.At({target}, {position.AsArgument})", Representation.Number)
            : Code.Call($"Aggregates.At({target}, {position.AsArgument})");
    }

    private Code Initialize(IReadOnlyList<Element> elements)
    {
        if (elements.Any(element => element.Count is not null))
        {
            IEnumerable<string> valuesAndCounts = elements.Select(element =>
                $"{Value(element.Value)}, {Value(element.Count ?? new IntegerLiteral(1))}"
            );
            return Code.Call($"Aggregates.Repeating({AfterContext(valuesAndCounts)})");
        }

        List<Code?> literals = [.. elements.Select(element => LiteralLowering.Lower(element.Value))];
        if (literals.Count > 0 && !literals.Contains(null))
        {
            return Code.Call(Schema.ConstantLists.Add(string.Join(", ", literals.Select(literal => literal!.Text))));
        }

        return Code.Call($"Aggregates.Of({string.Join(", ", elements.Select(element => Value(element.Value)))})");
    }
}
