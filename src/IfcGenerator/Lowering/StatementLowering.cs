using ExpressParser.Model;
using IfcGenerator.Writing;

namespace IfcGenerator.Lowering;

/// <summary>Turns the statements of one algorithm into C#.</summary>
internal sealed class StatementLowering(Algorithm algorithm, ExpressionLowering expressions, MethodScope scope)
{
    private readonly CodeWriter _code = scope.Code;

    /// <summary>What SKIP becomes in each loop around the current statement.</summary>
    private readonly Stack<string> _skips = [];

    public void Write(Statement statement)
    {
        switch (statement)
        {
            case Block block:
                foreach (Statement inner in block.Statements)
                {
                    Write(inner);
                }

                break;
            case Assignment assignment:
                Assign(assignment.Target, expressions.Value(assignment.Value));
                break;
            case ListEdit edit:
                WriteListEdit(edit);
                break;
            case ProcedureCall call:
                WriteCall(call);
                break;
            case If @if:
                WriteBranches([new Branch(expressions.Condition(@if.Condition), @if.Then)], @if.Else);
                break;
            case Case @case:
                WriteCase(@case);
                break;
            case Repeat repeat:
                WriteRepeat(repeat);
                break;
            case Return @return:
                string result = @return.Value is null
                    ? "default"
                    : expressions.ValueAs(@return.Value, algorithm.Result);
                _code.Line($"return context.Leave({result});");
                break;
            case UncompilableStatement failure:
                _code.Line($"{expressions.Value(failure.Cause)};");
                break;
            default:
                _code.Line(statement is Escape ? "break;" : _skips.Peek());
                break;
        }
    }

    /// <summary>
    /// Values never change, so assigning to a part of a variable gives the variable a changed copy. The model is never
    /// touched.
    /// </summary>
    private void Assign(Expression target, string value)
    {
        switch (target)
        {
            case VariableReference reference:
                string name = scope.NameOf(reference.Variable);
                _code.Line($"{name} = {expressions.Coercions.ToVariable(value, reference.Variable)};");
                break;
            case Indexing { Last: null, Target: VariableReference reference } index:
                AssignElement(reference.Variable, index, value);
                break;
            case Indexing index:
                Assign(index.Target, WithElements(index, value));
                break;
            case AttributeAccess access:
                string instance = expressions.Value(access.Target);
                Assign(
                    access.Target,
                    $"Entities.With(context, {instance}, {expressions.AttributeOf(access)}, {value})"
                );
                break;
            default:
                Assign(((Group)target).Target, value);
                break;
        }
    }

    /// <summary>
    /// A variable's own element is changed in place while nothing shares the aggregate, so filling one is linear.
    /// </summary>
    private void AssignElement(Variable variable, Indexing index, string value)
    {
        string name = scope.NameOf(variable);
        string element = expressions.Coercions.ToNamedType(value, index.Type);
        string position = expressions.Value(index.First);
        string copy = scope.ExclusiveCopyOf(variable);
        _code.Line($"{name} = Aggregates.With(context, {name}, {position}, {element}, ref {copy});");
    }

    /// <summary>A copy of what is indexed, with another value at the index or in the range.</summary>
    private string WithElements(Indexing index, string value)
    {
        string whole = expressions.Value(index.Target);
        string first = expressions.Value(index.First);
        return index.Last is null
            ? $"Aggregates.With(context, {whole}, {first}, {expressions.Coercions.ToNamedType(value, index.Type)})"
            : $"Aggregates.WithRange({whole}, {first}, {expressions.Value(index.Last)}, {value})";
    }

    private void WriteListEdit(ListEdit edit)
    {
        string position = expressions.Value(edit.Position);
        string list = expressions.Value(edit.List);
        if (edit.Element is null)
        {
            Assign(edit.List, $"Aggregates.Remove({list}, {position})");
            return;
        }

        string element = expressions.Coercions.ToNamedType(
            expressions.Value(edit.Element),
            edit.List.Type.ElementType()
        );
        Assign(edit.List, $"Aggregates.Insert(context, {list}, {element}, {position})");
    }

    /// <summary>A VAR argument may be a part of a variable, which has no address, so it is copied in and out.</summary>
    private void WriteCall(ProcedureCall call)
    {
        var copies = new SortedDictionary<int, string>();
        for (int index = 0; index < call.Arguments.Count; index++)
        {
            if (call.Procedure.Parameters[index].IsVar)
            {
                copies[index] = scope.Fresh("argument");
            }
        }

        foreach ((int index, string copy) in copies)
        {
            _code.Line($"StepValue {copy} = {expressions.Value(call.Arguments[index])};");
        }

        IEnumerable<string> arguments = call.Arguments.Select(
            (argument, index) =>
                copies.TryGetValue(index, out string? copy) ? $"ref {copy}" : expressions.Value(argument)
        );
        _code.Line($"{expressions.MethodOf(call.Procedure)}({ExpressionLowering.AfterContext(arguments)});");
        foreach ((int index, string copy) in copies)
        {
            Assign(call.Arguments[index], copy);
        }
    }

    private void WriteCase(Case @case)
    {
        var selector = new Variable("selector", @case.Selector.Type);
        _code.Line($"StepValue {scope.NameOf(selector)} = {expressions.Value(@case.Selector)};");

        var branches = new List<Branch>();
        foreach (CaseAction action in @case.Actions)
        {
            IEnumerable<Binary> tests = action.Labels.Select(label => new Binary(
                Operator.Equal,
                new VariableReference(selector),
                label,
                SimpleType.Logical
            ));
            branches.Add(new Branch(string.Join(" || ", tests.Select(expressions.Condition)), action.Body));
        }

        WriteBranches(branches, @case.Otherwise);
    }

    /// <summary>A <c>Logical</c> passes an <c>if</c> only when it is TRUE, so UNKNOWN takes the ELSE.</summary>
    private void WriteBranches(List<Branch> branches, Statement? otherwise)
    {
        string keyword = "if";
        foreach (Branch branch in branches)
        {
            WriteBlock($"{keyword} ({branch.Condition})", branch.Body);
            keyword = "else if";
        }

        if (otherwise is not null)
        {
            WriteBlock(branches.Count > 0 ? "else" : null, otherwise);
        }
    }

    private void WriteBlock(string? header, Statement body)
    {
        scope.Open(header);
        Write(body);
        scope.Close();
    }

    private void WriteRepeat(Repeat repeat)
    {
        string condition = "context.Step()";
        if (repeat.Increment is { } increment)
        {
            string counter = DeclareCounter(increment);
            condition = $"{counter}.Next(out StepValue {scope.NameOf(increment.Variable)}) && {condition}";
        }

        // SKIP must still test UNTIL, which a continue would pass over.
        string? untilLabel = repeat.Until is null ? null : scope.Fresh("until");
        _skips.Push(untilLabel is null ? "continue;" : $"goto {untilLabel};");
        scope.Open($"while ({condition})");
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
        }
        else
        {
            WriteBlock(header: null, repeat.Body);
            _code.Line($"{untilLabel}: if ({expressions.Condition(repeat.Until)}) break;");
        }

        scope.Close();
        _skips.Pop();
    }

    private string DeclareCounter(Increment increment)
    {
        string counter = scope.Fresh("counter");
        string first = expressions.Value(increment.First);
        string last = expressions.Value(increment.Last);
        string step = expressions.Value(increment.Step);
        _code.Line($"var {counter} = new Counter({first}, {last}, {step});");
        return counter;
    }

    private sealed record Branch(string Condition, Statement Body);
}
