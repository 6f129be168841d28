using ExpressParser.Model;
using IfcGenerator.Typing;
using static IfcGenerator.Lowering.ExpressionLowering;

namespace IfcGenerator.Lowering;

/// <summary>
/// Turns a call of a built-in function into C#. The runtime has a method of each <see cref="BuiltIn"/>'s name, and for
/// the commonest another that gives a <c>Number</c>.
/// </summary>
internal sealed class BuiltInLowering(ExpressionLowering expressions)
{
    public Code Call(BuiltInCall call)
    {
        BuiltIn function = call.Function;
        Expression first = call.Arguments[0];
        Representation result = function.GivesLogical() ? Representation.Logical : Representation.Value;
        IEnumerable<string> values = call.Arguments.Select(expressions.Value);
        return function switch
        {
            BuiltIn.SizeOf when first is Query query => expressions.Queries.Count(query),
            BuiltIn.SizeOf or BuiltIn.HiIndex => Measure(function, first),
            BuiltIn.Exists => Exists(first),
            BuiltIn.Nvl => Nvl(call),
            BuiltIn.Sqrt => Code.Call(
                $"Number.Sqrt({expressions.Operand(first, Representation.Number).Text})",
                Representation.Number
            ),
            BuiltIn.LoIndex or BuiltIn.HiBound or BuiltIn.LoBound => Code.Call(
                $"BuiltIns.{function}({expressions.Borrowed(first)})"
            ),
            BuiltIn.TypeOf or BuiltIn.RolesOf or BuiltIn.UsedIn => Code.Step(
                $"Entities.{function}({AfterContext(call.Arguments.Select(expressions.Typed))})"
            ),
            BuiltIn.ValueIn or BuiltIn.ValueUnique => Code.Step($"BuiltIns.{function}({AfterContext(values)})", result),
            _ => Code.Call($"BuiltIns.{function}({string.Join(", ", values)})", result),
        };
    }

    private Code Measure(BuiltIn function, Expression aggregate) =>
        aggregate is AttributeAccess access
            ? expressions.Entities.ReadNumber(access, $"{function}", $"Number.{function}")
            : Code.Call($"Number.{function}({expressions.Borrowed(aggregate)})", Representation.Number);

    private Code Exists(Expression value)
    {
        if (value is Self { Type: Entity })
        {
            return Code.True;
        }

        bool isNumber =
            value is VariableReference reference
            && expressions.Schema.Typing.Of(reference.Variable) == Representation.Number;
        string borrowed = expressions.Borrowed(value);
        return Code.Call(isNumber ? $"{borrowed}.Exists" : $"BuiltIns.Exists({borrowed})", Representation.Logical);
    }

    /// <summary>The substitute is worked out only where it is needed.</summary>
    private Code Nvl(BuiltInCall call)
    {
        MethodBody body = expressions.Body;
        Code given = body.Declare(LocalNames.For(call), expressions.Lower(call.Arguments[0]), Representation.Value);
        body.Open($"if (!BuiltIns.Exists({given.Text}))");
        body.Line($"{given.Text} = {expressions.Lower(call.Arguments[1]).Text};");
        body.Close();
        return given;
    }
}
