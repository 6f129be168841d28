using ExpressParser.Model;
using IfcGenerator.Planning;
using IfcGenerator.Typing;
using IfcGenerator.Writing;
using static IfcGenerator.Lowering.ExpressionLowering;

namespace IfcGenerator.Lowering;

/// <summary>Turns into C# what reads, tests and constructs instances.</summary>
internal sealed class EntityLowering(ExpressionLowering expressions)
{
    private SchemaPlan Plan => expressions.Schema.Plan;

    private MethodBody Body => expressions.Body;

    /// <summary>An attribute's id where one attribute is meant, and otherwise its name.</summary>
    public string AttributeOf(AttributeAccess access) =>
        Plan.OnlyAttributeMeantBy(access) is { } attribute ? Plan.IdOf(attribute) : Literals.Text(access.Name);

    public Code Read(AttributeAccess access, Representation wanted) =>
        wanted == Representation.Number
            ? ReadNumber(access, "GetNumber", "Number.Of")
            : Recalled(Code.Step($"context.Get({ArgumentsOf(access, expressions.Value)})"));

    /// <summary>Whether this reads a variable that is changed in place, and cannot pass the variable on.</summary>
    public bool CanBorrow(AttributeAccess access) =>
        access.Target is VariableReference { Variable.HasElementAssignment: true } && IsNeverDerived(access);

    /// <summary>An attribute that is only looked into, so that its variable does not count as shared.</summary>
    public Code Borrow(AttributeAccess access) =>
        Recalled(Code.Step($"context.Get({ArgumentsOf(access, expressions.Borrowed)})"));

    /// <summary>
    /// A number that an attribute gives: by a method of the context, which makes no value on the way, or else by a
    /// function of its value.
    /// </summary>
    public Code ReadNumber(AttributeAccess access, string method, string function)
    {
        string arguments = ArgumentsOf(access, CanBorrow(access) ? expressions.Borrowed : expressions.Value);
        string read = $"context.Get({arguments})";
        if (Body.Recall(read) is { } value)
        {
            return Code.Call($"{function}({value.Text})", Representation.Number);
        }

        bool hasId = Plan.OnlyAttributeMeantBy(access) is not null;
        string text = hasId ? $"context.{method}({arguments})" : $"{function}({read})";
        return Recalled(Code.Step(text, Representation.Number));
    }

    /// <summary>
    /// Lets later code use the local of an attribute. One that is derived may construct an instance, which must be a
    /// new one each time.
    /// </summary>
    public void Remember(Expression expression, Code reading, Code local)
    {
        if (expression is not AttributeAccess access)
        {
            return;
        }

        if (reading.Type != Representation.Value || IsNeverDerived(access))
        {
            Body.Remember(reading.Text, local, isLasting: !access.Contains(MayChange));
        }
    }

    public Code Qualify(Group group) =>
        IsAlways(group.Target, group.Entity)
            ? expressions.Lower(group.Target)
            : Code.Call($"context.Group({expressions.Value(group.Target)}, {Plan.IdOf(group.Entity)})");

    public Code Test(TypeTest test)
    {
        if (!Plan.Schema.Has(test.Tested))
        {
            return Code.False;
        }

        return IsAlways(test.Value, test.Tested)
            ? Code.True
            : Code.Call(
                $"context.Is({expressions.Value(test.Value)}, {Plan.IdOf(test.Tested)})",
                Representation.Logical
            );
    }

    public Code CountTypes(TypeCount count)
    {
        Code value = expressions.Operand(count.Value);
        if (value.Precedence != Precedence.Atom)
        {
            value = Body.Declare(LocalNames.For(count.Value), value);
        }

        Code matches = Body.Declare(LocalNames.For(count), LiteralLowering.Integer(0));
        foreach (TypeDeclaration type in count.Types.Where(Plan.Schema.Has))
        {
            Body.Line($"if (context.Is({value.Text}, {Plan.IdOf(type)})) {matches.Text}++;");
        }

        return matches;
    }

    public Code FindUsers(UsedIn use)
    {
        // An entity that this schema did not take from its own has no instances here.
        if (!Plan.Schema.Has(use.Entity))
        {
            var bag = new AggregateType(AggregateKind.Bag, SimpleType.Generic);
            return expressions.Coercions.ToType(Code.Call("Aggregates.Of()"), bag);
        }

        string[] arguments = [expressions.Value(use.Value), Plan.IdOf(use.Entity), Plan.IdOf(use.Role)];
        return Code.Step($"Entities.UsedIn({AfterContext(arguments)})");
    }

    public Code Construct(Construction construction)
    {
        List<string> arguments = [Plan.IdOf(construction.Entity)];
        foreach (EntityAttribute attribute in construction.Entity.Stored)
        {
            Expression? given = construction.Values.LastOrDefault(pair => pair.Attribute == attribute).Value;
            arguments.Add(given is null ? Code.Unset.Text : expressions.Value(given));
        }

        return Code.Step($"Entities.New({AfterContext(arguments)})");
    }

    public Code Join(Binary join) => Code.Step($"Entities.Join(context, {Joined(join.Left)}, {Joined(join.Right)})");

    /// <summary>Only SELF is sure to be of its entity. In a damaged file an attribute may hold anything.</summary>
    private static bool IsAlways(Expression value, TypeDeclaration type) =>
        value is Self { Type: Entity own } && type is Entity entity && own.Is(entity);

    /// <summary>
    /// Only an instance of the declaring entity has an attribute, so a qualifier that names that entity tests nothing
    /// more.
    /// </summary>
    private static Expression WithoutNeedlessGroup(AttributeAccess access) =>
        access.Target is Group group && group.Entity == access.Attribute?.Original.Owner ? group.Target : access.Target;

    /// <summary>An aggregate changes too, when a parameter takes its declared bounds.</summary>
    private bool MayChange(Expression expression) =>
        expression is VariableReference { Variable: var variable }
        && (expressions.Schema.Typing.IsAssigned(variable) || variable.Type.Unwrapped() is AggregateType);

    private Code Recalled(Code reading) => Body.Recall(reading.Text) ?? reading;

    private bool IsNeverDerived(AttributeAccess access) => !Plan.AttributesMeantBy(access).Any(Plan.IsEverDerived);

    private string ArgumentsOf(AttributeAccess access, Func<Expression, string> lowerTarget) =>
        $"{lowerTarget(WithoutNeedlessGroup(access))}, {AttributeOf(access)}";

    /// <summary>
    /// Elsewhere <c>x\base</c> stands for the whole instance, but <c>||</c> takes only that part of it.
    /// </summary>
    private string Joined(Expression operand) =>
        operand is Group group
            ? $"Entities.Part(context, {expressions.Value(group.Target)}, {Plan.IdOf(group.Entity)})"
            : expressions.Value(operand);
}
