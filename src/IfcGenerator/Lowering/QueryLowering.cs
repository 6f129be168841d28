using ExpressParser.Model;
using IfcGenerator.Typing;

namespace IfcGenerator.Lowering;

/// <summary>Turns a QUERY into a loop, in which what does not depend on the element is worked out only once.</summary>
internal sealed class QueryLowering(ExpressionLowering expressions)
{
    /// <summary>The loops that the current expression may be hoisted out of, the outermost first.</summary>
    private List<Loop> _loops = [];

    private int _nesting;

    /// <summary>Set for a rule, whose outermost queries pick the culprits that its finding shows.</summary>
    public bool ReportsPicks { get; set; }

    private MethodBody Body => expressions.Body;

    /// <summary>The elements that pass.</summary>
    public Code Elements(Query query) => Code.Step($"{WriteLoop(query, countsOnly: false)}.Result");

    /// <summary>The number of elements that pass, for which they need not be kept.</summary>
    public Code Count(Query query) => Code.Call($"{WriteLoop(query, countsOnly: true)}.Counted", Representation.Number);

    /// <summary>
    /// Keeps the value of an expression that is the same in every turn, or gives null for another. It is still worked
    /// out where it stands, on first use: a rule that never comes to read a damaged value must not be excused by it.
    /// </summary>
    public Code? HoistIfInvariant(Expression expression, Func<Code> lower)
    {
        if (_loops.Count == 0 || !expression.Contains(TakesWork) || expression.Contains(MayChange))
        {
            return null;
        }

        int outermost = _loops.FindLastIndex(loop => expression.Contains(part => Names(part, loop.Element))) + 1;
        if (outermost == _loops.Count)
        {
            return null;
        }

        List<Loop> loops = _loops;
        _loops = loops.GetRange(0, outermost);
        Captured value = Body.Capture(lower);
        _loops = loops;
        bool isAtHand = value is { Statements.IsEmpty: true, Result: { IsStep: false, Precedence: Precedence.Atom } };
        return isAtHand ? value.Result : Keep(LocalNames.For(expression), value, loops[outermost]);
    }

    private static bool TakesWork(Expression part) => part is AttributeAccess or FunctionCall or Query or UsedIn;

    private static bool Names(Expression part, Variable variable) =>
        part is VariableReference reference && reference.Variable == variable;

    /// <summary>A nested function sees the variables around it, and may assign to them.</summary>
    private bool MayChange(Expression part) =>
        part is FunctionCall { Function.Parent: not null }
        || (part is VariableReference reference && expressions.Schema.Typing.IsAssignedByNested(reference.Variable));

    private Code Keep(string wantedName, Captured captured, Loop loop)
    {
        Code value = captured.Result;
        string name = expressions.Names.Fresh(wantedName);
        loop.Declarations.Line($"{Code.NameOf(value.Type)}? {name} = null;");
        Body.Open($"if ({name} is null)");
        Body.Add(captured);
        Body.Line($"{name} = {value.Text};");
        Body.Close();
        return Code.Atom($"{name}.Value", value.Type);
    }

    /// <summary>Gives the name of the runtime's <c>Query</c>, which has the outcome.</summary>
    private string WriteLoop(Query query, bool countsOnly)
    {
        bool reportsPicks = ReportsPicks && _nesting == 0;
        var loop = new Loop(query.Variable, new StatementList());

        _nesting++;
        string source = expressions.Value(query.Source);
        string element = expressions.Names.StartLoop(query.Variable);
        _loops.Add(loop);
        Captured passes = Body.Capture(() => expressions.Lower(query.Condition, Representation.Logical));
        _loops.Remove(loop);
        expressions.Names.EndLoop(query.Variable);
        _nesting--;

        string state = expressions.Names.Fresh(element + "Query");
        Body.Statements.Add(loop.Declarations);
        Body.Line($"var {state} = new Query(context, {source});");
        Body.Open($"while ({state}.Next(out StepValue {element}))");
        Body.Add(passes);
        Body.Open($"if ({passes.Result.Text})");
        Body.Line(countsOnly ? $"{state}.Count();" : $"{state}.Keep({element});");
        if (reportsPicks)
        {
            Body.Line($"context.Picked({element});");
        }

        Body.Close();
        Body.Close();
        return state;
    }

    /// <summary>The variable of a query, and the locals that are declared before its loop.</summary>
    private sealed record Loop(Variable Element, StatementList Declarations);
}
