using ExpressParser.Model;
using IfcGenerator.Typing;

namespace IfcGenerator.Lowering;

/// <summary>
/// Turns into C# what changes a variable. Values never change, so assigning to a part of a variable gives it a changed
/// copy. The model is never touched.
/// </summary>
internal sealed class AssignmentLowering(ExpressionLowering expressions)
{
    private MethodBody Body => expressions.Body;

    private Coercions Coercions => expressions.Coercions;

    public void Write(Assignment assignment)
    {
        Code value = assignment.Target is VariableReference reference
            ? expressions.Lower(assignment.Value, expressions.Schema.Typing.Of(reference.Variable))
            : expressions.Operand(assignment.Value);
        Assign(assignment.Target, value);
    }

    public void Write(ListEdit edit)
    {
        string position = expressions.Value(edit.Position);
        string list = expressions.Value(edit.List);
        if (edit.Element is null)
        {
            Assign(edit.List, Code.Call($"Aggregates.Remove({list}, {position})"));
            return;
        }

        Code element = Coercions.ToNamedType(expressions.Operand(edit.Element), edit.List.Type.ElementType());
        Assign(edit.List, Code.Call($"Aggregates.Insert(context, {list}, {element.AsArgument}, {position})"));
    }

    /// <summary>A VAR argument may be a part of a variable, which has no address, so it is copied in and out.</summary>
    public void Write(ProcedureCall call)
    {
        var copies = new Dictionary<int, Code>();
        for (int index = 0; index < call.Arguments.Count; index++)
        {
            if (call.Procedure.Parameters[index].IsVar)
            {
                copies[index] = Body.Declare(
                    "argument",
                    expressions.Lower(call.Arguments[index]),
                    Representation.Value
                );
            }
        }

        IEnumerable<string> arguments = call.Procedure.Parameters.Select(
            (parameter, index) =>
                parameter.IsVar
                    ? $"ref {copies[index].Text}"
                    : expressions.ArgumentFor(parameter, call.Arguments[index])
        );
        Body.Line($"{expressions.MethodOf(call.Procedure)}({ExpressionLowering.AfterContext(arguments)});");
        foreach (int index in copies.Keys.Order())
        {
            Body.StartStatement();
            Assign(call.Arguments[index], copies[index]);
        }
    }

    private void Assign(Expression target, Code value)
    {
        switch (target)
        {
            case VariableReference { Variable: var variable }:
                Body.Line($"{expressions.Names.NameOf(variable)} = {Coercions.ToVariable(value, variable).Text};");
                break;
            case Indexing { Last: null, Target: VariableReference reference } index:
                AssignElement(reference.Variable, index, value);
                break;
            case Indexing { Last: null, Target: AttributeAccess { Target: VariableReference owner } list } index
                when expressions.Schema.Plan.OnlyAttributeMeantBy(list) is not null:
                AssignElement(owner.Variable, index, value);
                break;
            case Indexing index:
                Assign(index.Target, Body.Declare("changed", WithElements(index, value)));
                break;
            case AttributeAccess access:
                string instance = expressions.Value(access.Target);
                string attribute = expressions.Entities.AttributeOf(access);
                Assign(
                    access.Target,
                    Code.Call($"Entities.With(context, {instance}, {attribute}, {value.AsArgument})")
                );
                break;
            default:
                Assign(((Group)target).Target, value);
                break;
        }
    }

    /// <summary>
    /// An element of a variable, or of one of its attributes, is changed in place while nothing shares the aggregate,
    /// so filling one is linear.
    /// </summary>
    private void AssignElement(Variable variable, Indexing index, Code value)
    {
        string name = expressions.Names.NameOf(variable);
        string element = Coercions.ToNamedType(value, index.Type).AsArgument;
        string position = expressions.Value(index.First);
        string copy = expressions.Names.ExclusiveCopyOf(variable);
        string call = index.Target is AttributeAccess access
            ? $"Entities.WithElement(context, {name}, {expressions.Entities.AttributeOf(access)}"
            : $"Aggregates.With(context, {name}";
        Body.Line($"{name} = {call}, {position}, {element}, ref {copy});");
    }

    /// <summary>A copy of what is indexed, with another value at the index or in the range.</summary>
    private Code WithElements(Indexing index, Code value)
    {
        string whole = expressions.Value(index.Target);
        string first = expressions.Value(index.First);
        if (index.Last is not null)
        {
            return Code.Call(
                $"Aggregates.WithRange({whole}, {first}, {expressions.Value(index.Last)}, {value.AsArgument})"
            );
        }

        string element = Coercions.ToNamedType(value, index.Type).AsArgument;
        return Code.Call($"Aggregates.With(context, {whole}, {first}, {element})");
    }
}
