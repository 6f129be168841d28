using ExpressParser.Model;
using IfcGenerator.Typing;
using IfcGenerator.Writing;

namespace IfcGenerator.Lowering;

/// <summary>Turns the statements of one algorithm into C#.</summary>
internal sealed class StatementLowering(Algorithm algorithm, ExpressionLowering expressions)
{
    private readonly AssignmentLowering _assignments = new(expressions);

    /// <summary>What SKIP becomes in each loop around the current statement.</summary>
    private readonly Stack<string> _skips = [];

    private MethodBody Body => expressions.Body;

    private MethodNames Names => expressions.Names;

    public void Write(Statement statement)
    {
        Body.StartStatement();
        switch (statement)
        {
            case Block block:
                foreach (Statement inner in block.Statements)
                {
                    Write(inner);
                }

                break;
            case Assignment assignment:
                _assignments.Write(assignment);
                break;
            case ListEdit edit:
                _assignments.Write(edit);
                break;
            case ProcedureCall call:
                _assignments.Write(call);
                break;
            case If @if:
                WriteIf(@if);
                break;
            case Case @case:
                WriteCase(@case);
                break;
            case Repeat repeat:
                WriteRepeat(repeat);
                break;
            case Return @return:
                WriteReturn(@return.Value);
                break;
            case UncompilableStatement failure:
                Body.Line($"{expressions.Lower(failure.Cause).Text};");
                break;
            default:
                Body.Line(statement is Escape ? "break;" : _skips.Peek());
                break;
        }
    }

    private void WriteReturn(Expression? value)
    {
        Representation type = expressions.Schema.Typing.ResultOf(algorithm);
        Code result = value is null or Indeterminate
            ? Code.Unset.As(type)
            : expressions.LowerAs(value, algorithm.Result, type);
        string typeArgument = result.Type == type ? "" : $"<{Code.NameOf(type)}>";
        Body.Line($"return context.Leave{typeArgument}({result.Text});");
    }

    private void WriteIf(If first)
    {
        var branches = new List<Branch>();
        Statement? rest = first;
        while (rest is If @if)
        {
            branches.Add(new Branch(() => Condition(@if.Condition), @if.Then));
            rest = @if.Else is Block { Statements: [If only] } ? only : @if.Else;
        }

        WriteBranches(branches, rest);
    }

    private void WriteCase(Case @case)
    {
        Expression selector = @case.Selector;
        if (selector is not VariableReference known || expressions.Schema.Typing.IsAssignedByNested(known.Variable))
        {
            var variable = new Variable("selector", SimpleType.Generic);
            Body.Line($"StepValue {Names.NameOf(variable)} = {expressions.Lower(selector).Text};");
            selector = new VariableReference(variable);
        }

        Code Matches(CaseAction action) =>
            expressions.AnyOf(
                action.Labels.Select(label => new Binary(Operator.Equal, selector, label, SimpleType.Logical))
            );

        WriteBranches(
            [.. @case.Actions.Select(action => new Branch(() => Matches(action), action.Body))],
            @case.Otherwise
        );
    }

    /// <summary>
    /// A <c>Logical</c> passes an <c>if</c> only when it is TRUE, so UNKNOWN takes the ELSE. A later condition that
    /// needs statements has them in an <c>else</c> block, which holds the remaining branches too.
    /// </summary>
    private void WriteBranches(List<Branch> branches, Statement? otherwise)
    {
        int elseBlocks = 0;
        foreach (Branch branch in branches.Take(1))
        {
            WriteBlock($"if ({branch.Condition().Text})", branch.Body);
        }

        foreach (Branch branch in branches.Skip(1))
        {
            Captured condition = Body.Capture(branch.Condition);
            if (condition.Statements.IsEmpty)
            {
                WriteBlock($"else if ({condition.Result.Text})", branch.Body);
                continue;
            }

            Body.Open("else");
            elseBlocks++;
            Body.Add(condition);
            WriteBlock($"if ({condition.Result.Text})", branch.Body);
        }

        if (otherwise is not null)
        {
            WriteBlock(branches.Count > 0 ? "else" : null, otherwise);
        }

        Body.Close(elseBlocks);
    }

    private void WriteBlock(string? header, Statement body)
    {
        Body.Open(header);
        Write(body);
        Body.Close();
    }

    private void WriteRepeat(Repeat repeat)
    {
        // SKIP must still test UNTIL, which a continue would pass over.
        string? untilLabel = repeat.Until is null ? null : Names.Fresh("until");
        _skips.Push(untilLabel is null ? "continue;" : $"goto {untilLabel};");
        Body.Open(repeat.Increment is null ? "while (context.Step())" : HeaderOf(repeat.Increment));
        if (repeat.Increment is { Variable.HasElementAssignment: true })
        {
            Body.Line($"object? {Names.ExclusiveCopyOf(repeat.Increment.Variable)} = null;");
        }

        if (repeat.While is not null)
        {
            Body.Line($"if (!{Condition(repeat.While).Within(Precedence.Call)}.IsTrue) break;");
        }

        if (repeat.Until is null)
        {
            Write(repeat.Body);
        }
        else
        {
            WriteBlock(header: null, repeat.Body);
            Body.Line($"{untilLabel}:");
            Body.Line($"if ({Condition(repeat.Until).Text}) break;");
        }

        Body.Close();
        _skips.Pop();
        if (repeat.Increment is not null)
        {
            Names.EndLoop(repeat.Increment.Variable);
        }
    }

    private string HeaderOf(Increment increment)
    {
        bool isSimple = expressions.Schema.Typing.Of(increment.Variable) == Representation.Integer;
        return isSimple ? SimpleHeaderOf(increment) : CounterHeaderOf(increment);
    }

    private string CounterHeaderOf(Increment increment)
    {
        string counter = Names.Fresh("counter");
        Expression[] controls = [increment.First, increment.Last, increment.Step];
        Body.Line($"var {counter} = new Counter({string.Join(", ", controls.Select(expressions.Value))});");
        return $"while ({counter}.Next(out StepValue {Names.StartLoop(increment.Variable)}) && context.Step())";
    }

    private string SimpleHeaderOf(Increment increment)
    {
        string variable = Names.StartLoop(increment.Variable);
        long step = ((IntegerLiteral)increment.Step).Value;
        string relation = step > 0 ? "<=" : ">=";
        string advance = step == 1 ? $"{variable}++" : $"{variable} += {Literals.Number(step)}";
        string first = expressions.Lower(increment.First).Text;
        string isInRange = increment.Last is IntegerLiteral { Value: >= int.MinValue and <= int.MaxValue } literal
            ? $"{variable} {relation} {Literals.Number(literal.Value)}"
            : $"({variable} {relation} {DeclareLast(increment).Text}).IsTrue";
        return $"for (long {variable} = {first}; {isInRange} && context.Step(); {advance})";
    }

    private Code DeclareLast(Increment increment) =>
        Body.Declare("last", expressions.Lower(increment.Last, Representation.Number), Representation.Number);

    private Code Condition(Expression condition)
    {
        Body.StartStatement();
        return expressions.Lower(condition, Representation.Logical);
    }

    /// <summary>The condition is lowered only when its place is known.</summary>
    private sealed record Branch(Func<Code> Condition, Statement Body);
}
