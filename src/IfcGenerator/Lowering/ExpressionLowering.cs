using System.Diagnostics;
using ExpressParser.Model;
using IfcGenerator.Planning;
using IfcGenerator.Writing;

namespace IfcGenerator.Lowering;

/// <summary>
/// Turns expressions into C#. Conditions are <c>Logical</c> and all else is <c>StepValue</c>, which every operator
/// accepts, so an expression whose types do not fit gives <c>?</c> when it runs and never an error in generated code.
/// </summary>
internal sealed class ExpressionLowering(SchemaLowering schema, MethodScope scope, QueryPicks picks)
{
    private const string Unset = "default(StepValue)";

    public Coercions Coercions => new(schema, this, scope);

    private SchemaPlan Plan => schema.Plan;

    private QueryLowering Queries => new(this, scope, picks);

    private BuiltInLowering BuiltIns => new(this, Queries, scope);

    /// <summary>The arguments of a method that takes the evaluation's context first.</summary>
    public static string AfterContext(IEnumerable<string> arguments) => string.Join(", ", arguments.Prepend("context"));

    /// <summary>The lowering for other expressions of the same method.</summary>
    public ExpressionLowering With(QueryPicks otherPicks) => new(schema, scope, otherPicks);

    /// <summary>Something that converts to <c>StepValue</c>.</summary>
    public string Value(Expression expression) =>
        expression switch
        {
            Uncompilable failure => $"context.Fail({Literals.Text(failure.Cause)})",
            Indeterminate => Unset,
            IntegerLiteral { Value: > int.MaxValue or < int.MinValue } literal => Literals.Number(literal.Value) + "L",
            IntegerLiteral literal => Literals.Number(literal.Value),
            RealLiteral literal => Literals.Real(literal.Value),
            StringLiteral literal => Literals.Text(literal.Value),
            BinaryLiteral literal => $"StepBinary.FromBits({Literals.Text(literal.Bits)})",
            EnumerationItem item => $"Operators.Item({NameOf(item)})",
            Self => "self",
            VariableReference { Variable: { HasElementAssignment: true } variable } =>
                $"Aggregates.Share({scope.NameOf(variable)}, out {scope.ExclusiveCopyOf(variable)})",
            VariableReference reference => scope.NameOf(reference.Variable),
            ConstantReference reference => schema.Algorithms.ValueOf(reference.Constant),
            Population population => $"context.Population({Plan.IdOf(population.Entity)})",
            AttributeAccess access => $"context.Get({Value(WithoutNeedlessGroup(access))}, {AttributeOf(access)})",
            Group { Target: Self { Type: Entity own } } group when own.Is(group.Entity) => "self",
            Group group => $"context.Group({Value(group.Target)}, {Plan.IdOf(group.Entity)})",
            Indexing { Last: { } last } range =>
                $"Aggregates.Range({Value(range.Target)}, {Value(range.First)}, {Value(last)})",
            Indexing index => $"Aggregates.At({Borrowed(index.Target)}, {Value(index.First)})",
            Unary { Operator: Operator.Negate } unary => $"Operators.Negate({Value(unary.Operand)})",
            Binary { Operator: Operator.Join } join =>
                $"Entities.Join(context, {Joined(join.Left)}, {Joined(join.Right)})",
            Binary binary when !binary.Operator.GivesLogical() => Calculate(binary),
            Initializer initializer => Initialize(initializer.Elements),
            Query query => Queries.Elements(query),
            UsedIn use => FindUsers(use),
            FunctionCall call => $"{MethodOf(call.Function)}({AfterContext(call.Arguments.Select(Value))})",
            Construction construction => Construct(construction),
            Conversion conversion => ValueAs(conversion.Value, conversion.Target),
            BuiltInCall call when !BuiltInLowering.IsCondition(call) => BuiltIns.Call(call),
            _ => Condition(expression),
        };

    /// <summary>
    /// Something of type <c>Logical</c>, which needs no parentheses after a prefix or before a member.
    /// </summary>
    public string Condition(Expression expression) =>
        expression switch
        {
            LogicalLiteral { Value: true } => "Logical.True",
            LogicalLiteral { Value: false } => "Logical.False",
            LogicalLiteral => "Logical.Unknown",
            Unary { Operator: Operator.Not } not => $"(!{Condition(not.Operand)})",
            Binary chain when chain.Operator.IsConnective() => $"({Chain(chain, chain.Operator)})",
            Binary comparison when comparison.Operator.IsComparison() => Compare(comparison),
            Interval interval => Between(interval),
            TypeTest test when Plan.Schema.Has(test.Tested) =>
                $"context.Is({Value(test.Value)}, {Plan.IdOf(test.Tested)})",
            TypeTest => "Logical.False",
            BuiltInCall call when BuiltInLowering.IsCondition(call) => BuiltIns.Call(call),
            _ => $"Operators.Truth({Value(expression)})",
        };

    /// <summary>A value that goes where a type is declared.</summary>
    public string ValueAs(Expression expression, IType type) => Coercions.ToType(Value(expression), type);

    /// <summary>A value, but an item with its enumeration, without which it has no order and no type.</summary>
    public string Typed(Expression expression) =>
        expression is EnumerationItem { Type: EnumerationType type } item && Plan.Schema.Has(type)
            ? $"context.Item({Plan.IdOf(type)}, {NameOf(item)})"
            : Value(expression);

    /// <summary>A value that is only looked into, so that a variable's aggregate does not count as shared.</summary>
    public string Borrowed(Expression expression) =>
        expression is VariableReference reference ? scope.NameOf(reference.Variable) : Value(expression);

    public string MethodOf(Algorithm algorithm) =>
        algorithm.Parent is null ? schema.Algorithms.MethodOf(algorithm) : scope.NameOf(algorithm);

    /// <summary>An attribute's id where one attribute is meant, and otherwise its name.</summary>
    public string AttributeOf(AttributeAccess access)
    {
        EntityAttribute? attribute = access.Attribute ?? Plan.OnlyAttributeNamed(access.Name);
        if (attribute is not null && Plan.Schema.Has(attribute.Original.Owner))
        {
            return Plan.IdOf(attribute);
        }

        return Literals.Text(access.Name);
    }

    private static string NameOf(EnumerationItem item) => Literals.Text(item.Name.ToUpperInvariant());

    /// <summary>
    /// Only an instance of the declaring entity has an attribute, so a qualifier that names that entity tests nothing
    /// more.
    /// </summary>
    private static Expression WithoutNeedlessGroup(AttributeAccess access) =>
        access.Target is Group group && group.Entity == access.Attribute?.Original.Owner ? group.Target : access.Target;

    /// <summary>
    /// Elsewhere <c>x\base</c> stands for the whole instance, but <c>||</c> takes only that part of it.
    /// </summary>
    private string Joined(Expression operand) =>
        operand is Group group
            ? $"Entities.Part(context, {Value(group.Target)}, {Plan.IdOf(group.Entity)})"
            : Value(operand);

    private string Calculate(Binary binary)
    {
        string operands = $"{Value(binary.Left)}, {Value(binary.Right)}";
        return binary.Operator switch
        {
            Operator.Add => $"Operators.Add(context, {operands})",
            Operator.Subtract => $"Operators.Subtract({operands})",
            Operator.Multiply => $"Operators.Multiply({operands})",
            Operator.Divide => $"Operators.Divide({operands})",
            Operator.Div => $"Operators.Div({operands})",
            Operator.Mod => $"Operators.Mod({operands})",
            Operator.Power => $"Operators.Power({operands})",
            _ => throw new UnreachableException($"{binary.Operator} is no arithmetic operator."),
        };
    }

    private string Compare(Binary comparison)
    {
        string Values() => $"{Value(comparison.Left)}, {Value(comparison.Right)}";
        string TypedValues() => $"{Typed(comparison.Left)}, {Typed(comparison.Right)}";

        return comparison.Operator switch
        {
            Operator.Equal => $"Comparisons.Equal(context, {Values()})",
            Operator.NotEqual => $"(!Comparisons.Equal(context, {Values()}))",
            Operator.Identical => $"Comparisons.Identical({TypedValues()})",
            Operator.NotIdentical => $"(!Comparisons.Identical({TypedValues()}))",
            Operator.Less => $"Comparisons.Less({TypedValues()})",
            Operator.Greater => $"Comparisons.Greater({TypedValues()})",
            Operator.LessOrEqual => $"Comparisons.LessOrEqual({TypedValues()})",
            Operator.GreaterOrEqual => $"Comparisons.GreaterOrEqual({TypedValues()})",
            Operator.In => $"Comparisons.In({TypedValues()})",
            Operator.Like => $"Comparisons.Like({TypedValues()})",
            _ => throw new UnreachableException($"{comparison.Operator} is no comparison."),
        };
    }

    private string Between(Interval interval)
    {
        string low = $"{Typed(interval.Low)}, {Literals.Flag(interval.IncludesLow)}";
        string item = Typed(interval.Item);
        string high = $"{Literals.Flag(interval.IncludesHigh)}, {Typed(interval.High)}";
        return $"Comparisons.Between({low}, {item}, {high})";
    }

    /// <summary>
    /// A run of one connective, as in <c>a AND b AND c</c>, without parentheses between its operands.
    /// </summary>
    private string Chain(Expression expression, Operator connective)
    {
        if (expression is not Binary binary || binary.Operator != connective)
        {
            return Condition(expression);
        }

        string symbol = connective switch
        {
            Operator.And => "&&",
            Operator.Or => "||",
            _ => "^",
        };
        return $"{Chain(binary.Left, connective)} {symbol} {Condition(binary.Right)}";
    }

    private string Initialize(IReadOnlyList<Element> elements)
    {
        if (elements.All(element => element.Count is null))
        {
            return $"Aggregates.Of({string.Join(", ", elements.Select(element => Value(element.Value)))})";
        }

        IEnumerable<string> valuesAndCounts = elements.Select(element =>
            $"{Value(element.Value)}, {Value(element.Count ?? new IntegerLiteral(1))}"
        );
        return $"Aggregates.Repeating({AfterContext(valuesAndCounts)})";
    }

    private string FindUsers(UsedIn use)
    {
        // An entity that this schema did not take from its own has no instances here.
        if (!Plan.Schema.Has(use.Entity))
        {
            return Coercions.ToType("Aggregates.Of()", new AggregateType(AggregateKind.Bag, SimpleType.Generic));
        }

        return $"Entities.UsedIn(context, {Value(use.Value)}, {Plan.IdOf(use.Entity)}, {Plan.IdOf(use.Role)})";
    }

    private string Construct(Construction construction)
    {
        List<string> arguments = [Plan.IdOf(construction.Entity)];
        foreach (EntityAttribute attribute in construction.Entity.Stored)
        {
            Expression? given = construction.Values.LastOrDefault(pair => pair.Attribute == attribute).Value;
            arguments.Add(given is null ? Unset : Value(given));
        }

        return $"Entities.New({AfterContext(arguments)})";
    }
}
