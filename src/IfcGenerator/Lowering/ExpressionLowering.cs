using System.Globalization;
using ExpressParser.Model;
using IfcGenerator.Planning;
using static IfcGenerator.Planning.Identifiers;

namespace IfcGenerator.Lowering;

/// <summary>
/// Turns expressions into C#. Conditions are <c>Logical</c> and all else is <c>StepValue</c>, which every operator accepts,
/// so an expression whose types do not fit gives <c>?</c> when it runs and never an error in generated code.
/// </summary>
internal sealed class ExpressionLowering(SchemaPlan plan, AlgorithmEmitter algorithms, MethodScope scope)
{
    private const string Unset = "default(StepValue)";

    /// <summary>Whether a QUERY here is the outermost of a rule, whose picks a finding shows.</summary>
    public bool ReportsPicks { get; set; }

    /// <summary>Something that converts to <c>StepValue</c>.</summary>
    public string Value(Expression expression) =>
        expression switch
        {
            Uncompilable failure => $"context.Fail({Literal(failure.Cause)})",
            Indeterminate => Unset,
            IntegerLiteral literal => literal.Value.ToString(CultureInfo.InvariantCulture)
                + (literal.Value is > int.MaxValue or < int.MinValue ? "L" : ""),
            RealLiteral literal => literal.Value.ToString("R", CultureInfo.InvariantCulture) + "d",
            StringLiteral literal => Literal(literal.Value),
            BinaryLiteral literal => $"StepBinary.FromBits({Literal(literal.Bits)})",
            EnumerationItem item => $"Operators.Item({Literal(item.Name.ToUpperInvariant())})",
            Self => "self",
            VariableReference { Variable: { HasElementAssignment: true } variable } =>
                $"Aggregates.Share({scope.NameOf(variable)}, out {scope.ExclusiveCopyOf(variable)})",
            VariableReference reference => scope.NameOf(reference.Variable),
            ConstantReference reference => algorithms.ValueOf(reference.Constant),
            Population population => $"context.Population({plan.IdOf(population.Entity)})",
            AttributeAccess access => $"context.Get({Value(WithoutNeedlessGroup(access))}, {AttributeOf(access)})",
            Group { Target: Self { Type: Entity own } } group when own.Is(group.Entity) => "self",
            Group group => $"context.Group({Value(group.Target)}, {plan.IdOf(group.Entity)})",
            Indexing { Last: { } last } range =>
                $"Aggregates.Range({Value(range.Target)}, {Value(range.First)}, {Value(last)})",
            Indexing index => $"Aggregates.At({Borrowed(index.Target)}, {Value(index.First)})",
            Unary { Operator: Operator.Negate } unary => $"Operators.Negate({Value(unary.Operand)})",
            Binary { Operator: Operator.Join } join =>
                $"Entities.Join(context, {Value(join.Left)}, {Value(join.Right)})",
            Binary { Operator: Operator.Add } sum => $"Operators.Add(context, {Value(sum.Left)}, {Value(sum.Right)})",
            Binary { Operator: < Operator.Join } binary =>
                $"Operators.{binary.Operator}({Value(binary.Left)}, {Value(binary.Right)})",
            Initializer initializer => Initialize(initializer.Elements),
            Query query => Run(query, countsOnly: false),
            UsedIn use => plan.Schema.Has(use.Entity)
                ? $"Entities.UsedIn(context, {Value(use.Value)}, {plan.IdOf(use.Entity)}, {plan.IdOf(use.Role)})"
                : "Aggregates.AsKind(context, Aggregates.Of(), ExpressTypeKind.Bag)",
            FunctionCall call => $"{MethodOf(call.Function)}({Arguments(call.Arguments.Select(Value))})",
            Construction construction => Construct(construction),
            Conversion conversion => Coerced(Value(conversion.Value), conversion.Target),
            BuiltInCall call when !IsCondition(call) => Call(call),
            _ => Condition(expression),
        };

    /// <summary>Something of type <c>Logical</c>, which needs no parentheses after a prefix or before a member.</summary>
    public string Condition(Expression expression) =>
        expression switch
        {
            LogicalLiteral literal => literal.Value switch
            {
                true => "Logical.True",
                false => "Logical.False",
                null => "Logical.Unknown",
            },
            Unary { Operator: Operator.Not } not => $"(!{Condition(not.Operand)})",
            Binary { Operator: Operator.And or Operator.Or or Operator.Xor } chain =>
                $"({Chain(chain, chain.Operator)})",
            Binary { Operator: Operator.Equal } equal =>
                $"Comparisons.Equal(context, {Value(equal.Left)}, {Value(equal.Right)})",
            Binary { Operator: Operator.NotEqual } unequal =>
                $"(!{Condition(unequal with { Operator = Operator.Equal })})",
            Binary { Operator: Operator.NotIdentical } distinct =>
                $"(!{Condition(distinct with { Operator = Operator.Identical })})",
            Binary { Operator: >= Operator.Identical } comparison =>
                $"Comparisons.{comparison.Operator}({Ordered(comparison.Left)}, {Ordered(comparison.Right)})",
            Interval interval =>
                $"Comparisons.Between({Ordered(interval.Low)}, {Flag(interval.IncludesLow)}, {Ordered(interval.Item)}, {Flag(interval.IncludesHigh)}, {Ordered(interval.High)})",
            TypeTest test => plan.Schema.Has(test.Tested)
                ? $"context.Is({Value(test.Value)}, {plan.IdOf(test.Tested)})"
                : "Logical.False",
            BuiltInCall call when IsCondition(call) => Call(call),
            _ => $"Operators.Truth({Value(expression)})",
        };

    /// <summary>A value as a declared type has it: an aggregate gets its kind and first index, and a defined type's value its type.</summary>
    public string Coerced(string value, IType type, bool boundsAreInScope = true) =>
        type switch
        {
            AggregateType { Kind: AggregateKind.Array, Lower: { } lower }
                when lower.Constant is not null || boundsAreInScope => $"Aggregates.AsArray({value}, {BoundOf(lower)})",
            AggregateType { Kind: < AggregateKind.Array } aggregate =>
                $"Aggregates.AsKind(context, {value}, ExpressTypeKind.{aggregate.Kind})",
            TypeDeclaration named when named.Unwrapped() is not (Entity or SelectType) && plan.Schema.Has(named) =>
                $"context.AsType({value}, {plan.IdOf(named)})",
            _ => value,
        };

    public string BoundOf(Bound bound) =>
        Value(bound.Constant is { } constant ? new IntegerLiteral(constant) : bound.Value);

    public string MethodOf(Algorithm algorithm) =>
        algorithm.Parent is null ? algorithms.MethodOf(algorithm) : scope.NameOf(algorithm);

    /// <summary>An attribute's id where one attribute is meant, and otherwise its name.</summary>
    public string AttributeOf(AttributeAccess access) =>
        (access.Attribute ?? plan.OnlyAttributeNamed(access.Name)) is { } attribute
        && plan.Schema.Has(attribute.Original.Owner)
            ? plan.IdOf(attribute)
            : Literal(access.Name);

    /// <summary>A variable that is only looked into, and so is not shared with anything.</summary>
    public string Borrowed(Expression expression) =>
        expression is VariableReference reference ? scope.NameOf(reference.Variable) : Value(expression);

    public static string Arguments(IEnumerable<string> arguments) => string.Join(", ", arguments.Prepend("context"));

    private static bool IsCondition(BuiltInCall call) =>
        call.Function is BuiltIn.Exists or BuiltIn.Odd or BuiltIn.ValueIn or BuiltIn.ValueUnique;

    private static string Flag(bool value) => value ? "true" : "false";

    /// <summary>Only an instance of the declaring entity has an attribute, so a qualifier that names that entity tests nothing more.</summary>
    private static Expression WithoutNeedlessGroup(AttributeAccess access) =>
        access.Target is Group group && group.Entity == access.Attribute?.Original.Owner ? group.Target : access.Target;

    private string Chain(Expression expression, Operator @operator) =>
        expression is Binary binary && binary.Operator == @operator
            ? $"{Chain(binary.Left, @operator)} {@operator switch { Operator.And => "&&", Operator.Or => "||", _ => "^" }} {Condition(binary.Right)}"
            : Condition(expression);

    /// <summary>An item is in order only with its enumeration.</summary>
    private string Ordered(Expression expression) =>
        expression is EnumerationItem { Type: EnumerationType type } item && plan.Schema.Has(type)
            ? $"context.Item({plan.IdOf(type)}, {Literal(item.Name.ToUpperInvariant())})"
            : Value(expression);

    private string Initialize(IReadOnlyList<Element> elements) =>
        elements.All(element => element.Count is null)
            ? $"Aggregates.Of({string.Join(", ", elements.Select(element => Value(element.Value)))})"
            : $"Aggregates.Repeating({Arguments(elements.Select(element => $"{Value(element.Value)}, {Value(element.Count ?? new IntegerLiteral(1))}"))})";

    private string Construct(Construction construction)
    {
        IEnumerable<string> values = construction.Entity.Stored.Select(attribute =>
            construction.Values.LastOrDefault(pair => pair.Attribute == attribute).Value is { } value
                ? Value(value)
                : Unset
        );
        return $"Entities.New({Arguments(values.Prepend(plan.IdOf(construction.Entity)))})";
    }

    private string Call(BuiltInCall call)
    {
        switch (call.Function, call.Arguments)
        {
            case (BuiltIn.SizeOf, [Query query]):
                return Run(query, countsOnly: true);
            case (
                BuiltIn.SizeOf
                    or BuiltIn.HiIndex
                    or BuiltIn.LoIndex
                    or BuiltIn.HiBound
                    or BuiltIn.LoBound
                    or BuiltIn.Exists,
                [var only]
            ):
                return $"BuiltIns.{call.Function}({Borrowed(only)})";
            case (BuiltIn.Nvl, [var first, var substitute]):
                string given = scope.Fresh("given");
                return $"((StepValue)({Value(first)}) is var {given} && BuiltIns.Exists({given}).IsTrue ? {given} : (StepValue)({Value(substitute)}))";
            case (BuiltIn.TypeOf or BuiltIn.RolesOf or BuiltIn.UsedIn, _):
                return $"Entities.{call.Function}({Arguments(call.Arguments.Select(Ordered))})";
            case (BuiltIn.ValueIn or BuiltIn.ValueUnique, _):
                return $"BuiltIns.{call.Function}({Arguments(call.Arguments.Select(Value))})";
            default:
                return $"BuiltIns.{call.Function}({string.Join(", ", call.Arguments.Select(Value))})";
        }
    }

    /// <summary>A QUERY is a loop in a local function, which captures variables without allocating.</summary>
    private string Run(Query query, bool countsOnly)
    {
        string function = scope.Fresh($"{(countsOnly ? "Count" : "Query")}{Pascal(query.Variable.Name)}");
        bool reportsPicks = ReportsPicks;
        ReportsPicks = false;
        string source = Value(query.Source);
        ReportsPicks = reportsPicks;
        (string parameter, string state, string element) = (
            scope.Fresh("source"),
            scope.Fresh("query"),
            scope.NameOf(query.Variable)
        );
        scope.Defer(() => scope.Block($"StepValue {function}(StepValue {parameter})", () =>
            {
                ReportsPicks = false;
                scope.Code.Line($"var {state} = new Query(context, {parameter});");
                scope.Block($"while ({state}.Next(out StepValue {element}))", () =>
                    scope.Code.Block($"if ({Condition(query.Condition)})", () =>
                    {
                        scope.Code.Line(countsOnly ? $"{state}.Count();" : $"{state}.Keep({element});");
                        if (reportsPicks)
                        {
                            scope.Code.Line($"context.Picked({element});");
                        }
                    })
                );
                scope.Code.Gap();
                scope.Code.Line($"return {state}.{(countsOnly ? "Size" : "Result")};");
            }));
        return $"{function}({source})";
    }
}
