using ExpressParser.Model;
using static IfcGenerator.Lowering.ExpressionLowering;

namespace IfcGenerator.Lowering;

/// <summary>
/// Turns a call of a built-in function into C#. The runtime has a method of each <see cref="BuiltIn"/>'s name.
/// </summary>
internal sealed class BuiltInLowering(ExpressionLowering expressions, QueryLowering queries, MethodScope scope)
{
    /// <summary>Whether the runtime's method gives a <c>Logical</c>.</summary>
    public static bool IsCondition(BuiltInCall call) =>
        call.Function is BuiltIn.Exists or BuiltIn.Odd or BuiltIn.ValueIn or BuiltIn.ValueUnique;

    public string Call(BuiltInCall call)
    {
        IReadOnlyList<Expression> arguments = call.Arguments;
        return call.Function switch
        {
            BuiltIn.SizeOf when arguments[0] is Query query => queries.Count(query),
            BuiltIn.SizeOf
            or BuiltIn.HiIndex
            or BuiltIn.LoIndex
            or BuiltIn.HiBound
            or BuiltIn.LoBound
            or BuiltIn.Exists => $"BuiltIns.{call.Function}({expressions.Borrowed(arguments[0])})",
            BuiltIn.Nvl => Nvl(arguments[0], arguments[1]),
            BuiltIn.TypeOf or BuiltIn.RolesOf or BuiltIn.UsedIn =>
                $"Entities.{call.Function}({AfterContext(arguments.Select(expressions.Typed))})",
            BuiltIn.ValueIn or BuiltIn.ValueUnique =>
                $"BuiltIns.{call.Function}({AfterContext(arguments.Select(expressions.Value))})",
            _ => $"BuiltIns.{call.Function}({string.Join(", ", arguments.Select(expressions.Value))})",
        };
    }

    /// <summary>A conditional and not a call, so that the substitute is worked out only where it is needed.</summary>
    private string Nvl(Expression first, Expression substitute)
    {
        string given = scope.Fresh("given");
        string exists = $"(StepValue)({expressions.Value(first)}) is var {given} && BuiltIns.Exists({given}).IsTrue";
        return $"({exists} ? {given} : (StepValue)({expressions.Value(substitute)}))";
    }
}
