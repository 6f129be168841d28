using ExpressParser.Model;
using IfcGenerator.Typing;

namespace IfcGenerator.Lowering;

/// <summary>
/// Turns arithmetic into C#'s operators where the operands are numbers, and otherwise into calls that also know strings
/// and aggregates.
/// </summary>
internal sealed class ArithmeticLowering(ExpressionLowering expressions)
{
    public Code Negate(Expression operand)
    {
        Code number = expressions.Operand(operand, Representation.Number).AsExactlyNumber();
        return new Code($"-{number.Within(Precedence.Call)}", Representation.Number, Precedence.Prefix);
    }

    public Code Calculate(Binary binary)
    {
        if (SymbolOf(binary.Operator) is { } symbol && expressions.Schema.Typing.IsNumber(binary))
        {
            return OnNumbers(binary, symbol);
        }

        string operands = $"{expressions.Value(binary.Left)}, {expressions.Value(binary.Right)}";
        string context = binary.Operator == Operator.Add ? "context, " : "";
        return Code.Call($"Operators.{binary.Operator}({context}{operands})");
    }

    private static string? SymbolOf(Operator @operator) =>
        @operator switch
        {
            Operator.Add => "+",
            Operator.Subtract => "-",
            Operator.Multiply => "*",
            Operator.Divide => "/",
            _ => null,
        };

    /// <summary>As in <c>i + 1</c>. A loop runs out of steps long before its variable comes near 64 bits.</summary>
    private static bool IsNeighbourOfCounter(Binary binary, Code left) =>
        binary is { Left: VariableReference, Right: IntegerLiteral { Value: >= 0 and <= int.MaxValue } }
        && binary.Operator is Operator.Add or Operator.Subtract
        && left.Type == Representation.Integer;

    private Code OnNumbers(Binary binary, string symbol)
    {
        Code left = expressions.Operand(binary.Left, Representation.Number);
        Code right = expressions.Operand(binary.Right, Representation.Number);
        if (IsNeighbourOfCounter(binary, left))
        {
            return new Code($"{left.Text} {symbol} {right.Text}", Representation.Integer, Precedence.Sum);
        }

        if (right.Type != Representation.Number)
        {
            left = left.AsExactlyNumber();
        }

        // Reals are not associative, so the right operand keeps its parentheses.
        Precedence precedence = binary.Operator is Operator.Add or Operator.Subtract
            ? Precedence.Sum
            : Precedence.Product;
        string text = $"{left.Within(precedence)} {symbol} {right.Within(precedence + 1)}";
        return new Code(text, Representation.Number, precedence);
    }
}
