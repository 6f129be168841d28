using ExpressParser.Model;
using IfcGenerator.Emit;

namespace IfcGenerator.Lowering;

/// <summary>Turns the statements of one algorithm into C#.</summary>
internal sealed class StatementLowering(Algorithm algorithm, ExpressionLowering expressions, MethodScope scope)
{
    private readonly CodeWriter _code = scope.Code;
    private string _skip = "continue;";

    public void Write(Statement statement)
    {
        switch (statement)
        {
            case Block block:
                block.Statements.ToList().ForEach(Write);
                break;
            case Assignment assignment:
                Assign(assignment.Target, expressions.Value(assignment.Value));
                break;
            case ListEdit edit:
                string position = expressions.Value(edit.Position);
                Assign(
                    edit.List,
                    edit.Element is null
                        ? $"Aggregates.Remove({expressions.Value(edit.List)}, {position})"
                        : $"Aggregates.Insert({expressions.Value(edit.List)}, {expressions.Value(edit.Element)}, {position})"
                );
                break;
            case ProcedureCall call:
                WriteCall(call);
                break;
            case If @if:
                WriteBranches([(expressions.Condition(@if.Condition), @if.Then)], @if.Else);
                break;
            case Case @case:
                WriteCase(@case);
                break;
            case Repeat repeat:
                WriteRepeat(repeat);
                break;
            case Return @return:
                _code.Line(
                    $"return context.Leave({(@return.Value is null ? "default" : expressions.Coerced(expressions.Value(@return.Value), algorithm.Result))});"
                );
                break;
            case UncompilableStatement failure:
                _code.Line($"{expressions.Value(failure.Cause)};");
                break;
            default:
                _code.Line(statement is Escape ? "break;" : _skip);
                break;
        }
    }

    /// <summary>Values never change, so assigning to a part of a variable gives the variable a changed copy. The model is never touched.</summary>
    private void Assign(Expression target, string value)
    {
        switch (target)
        {
            case VariableReference reference:
                _code.Line($"{scope.NameOf(reference.Variable)} = {expressions.Coerced(value, reference.Type)};");
                break;
            case Indexing { Last: { } last } range:
                Assign(
                    range.Target,
                    $"Aggregates.WithRange({expressions.Value(range.Target)}, {expressions.Value(range.First)}, {expressions.Value(last)}, {value})"
                );
                break;
            case Indexing { Target: VariableReference { Variable: var variable } } index:
                string name = scope.NameOf(variable);
                string element = expressions.Coerced(
                    value,
                    index.Type,
                    boundsAreInScope: variable.Type is AggregateType
                );
                _code.Line(
                    $"{name} = Aggregates.With({name}, {expressions.Value(index.First)}, {element}, ref {scope.ExclusiveCopyOf(variable)});"
                );
                break;
            case Indexing index:
                Assign(
                    index.Target,
                    $"Aggregates.With({expressions.Value(index.Target)}, {expressions.Value(index.First)}, {value})"
                );
                break;
            case AttributeAccess access:
                Assign(
                    access.Target,
                    $"Entities.With(context, {expressions.Value(access.Target)}, {expressions.AttributeOf(access)}, {value})"
                );
                break;
            default:
                Assign(((Group)target).Target, value);
                break;
        }
    }

    /// <summary>A VAR argument may be a part of a variable, which has no address, so it is copied in and out.</summary>
    private void WriteCall(ProcedureCall call)
    {
        string?[] copies =
        [
            .. call.Procedure.Parameters.Select(parameter => parameter.IsVar ? scope.Fresh("argument") : null),
        ];
        foreach (
            (string? copy, Expression argument) in copies.Zip(call.Arguments).Where(pair => pair.First is not null)
        )
        {
            _code.Line($"StepValue {copy} = {expressions.Value(argument)};");
        }

        IEnumerable<string> arguments = copies.Zip(call.Arguments, (copy, argument) =>
            copy is null ? expressions.Value(argument) : $"ref {copy}"
        );
        _code.Line($"{expressions.MethodOf(call.Procedure)}({ExpressionLowering.Arguments(arguments)});");
        foreach (
            (string? copy, Expression argument) in copies.Zip(call.Arguments).Where(pair => pair.First is not null)
        )
        {
            Assign(argument, copy!);
        }
    }

    private void WriteCase(Case @case)
    {
        var selector = new Variable("selector", @case.Selector.Type);
        _code.Line($"StepValue {scope.NameOf(selector)} = {expressions.Value(@case.Selector)};");
        string Matches(Expression label) =>
            expressions.Condition(
                new Binary(Operator.Equal, new VariableReference(selector), label, SimpleType.Logical)
            );
        WriteBranches(
            [.. @case.Actions.Select(action => (string.Join(" || ", action.Labels.Select(Matches)), action.Body))],
            @case.Otherwise
        );
    }

    /// <summary>A <c>Logical</c> passes an <c>if</c> only when it is TRUE, so UNKNOWN takes the ELSE.</summary>
    private void WriteBranches(List<(string Condition, Statement Body)> branches, Statement? otherwise)
    {
        for (int i = 0; i < branches.Count; i++)
        {
            Statement body = branches[i].Body;
            scope.Block($"{(i == 0 ? "if" : "else if")} ({branches[i].Condition})", () => Write(body));
        }

        if (otherwise is not null)
        {
            scope.Block(branches.Count > 0 ? "else" : null, () => Write(otherwise));
        }
    }

    private void WriteRepeat(Repeat repeat)
    {
        string condition = "context.Step()";
        if (repeat.Increment is { } increment)
        {
            string counter = scope.Fresh("counter");
            _code.Line(
                $"var {counter} = new Counter({expressions.Value(increment.First)}, {expressions.Value(increment.Last)}, {expressions.Value(increment.Step)});"
            );
            condition = $"{counter}.Next(out StepValue {scope.NameOf(increment.Variable)}) && {condition}";
        }

        string outerSkip = _skip;
        string? untilLabel = repeat.Until is null ? null : scope.Fresh("until");
        _skip = untilLabel is null ? "continue;" : $"goto {untilLabel};";
        scope.Block($"while ({condition})", () =>
        {
            if (repeat.Increment is { Variable.HasElementAssignment: true })
            {
                _code.Line($"object? {scope.ExclusiveCopyOf(repeat.Increment.Variable)} = null;");
            }

            if (repeat.While is not null)
            {
                _code.Line($"if (!{expressions.Condition(repeat.While)}.IsTrue) break;");
            }

            if (repeat.Until is null)
            {
                Write(repeat.Body);
                return;
            }

            scope.Block(null, () => Write(repeat.Body));
            _code.Line($"{untilLabel}: if ({expressions.Condition(repeat.Until)}) break;");
        });
        _skip = outerSkip;
    }
}
