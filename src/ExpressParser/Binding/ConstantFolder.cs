using ExpressParser.Model;

namespace ExpressParser.Binding;

/// <summary>
/// Works out the bounds that are the same for every instance. What it leaves is computed at run time.
/// </summary>
internal static class ConstantFolder
{
    // Constants may refer to each other in a circle.
    private const int MaxConstantsFollowed = 4;

    public static long? Fold(Expression expression) => Fold(expression, MaxConstantsFollowed);

    private static long? Fold(Expression expression, int constantsLeft) =>
        expression switch
        {
            IntegerLiteral literal => literal.Value,
            ConstantReference reference when constantsLeft > 0 && IsShallow(reference.Constant.Value) => Fold(
                reference.Constant.Value,
                constantsLeft - 1
            ),
            Unary { Operator: Operator.Negate } unary => -Fold(unary.Operand, constantsLeft),
            Binary { Operator: Operator.Add or Operator.Subtract or Operator.Multiply } binary => FoldBinary(
                binary,
                constantsLeft
            ),
            _ => null,
        };

    /// <summary>
    /// A constant with a long expression is not followed, as each of its operands could be another such constant.
    /// </summary>
    private static bool IsShallow(Expression value) =>
        value is IntegerLiteral or Unary or ConstantReference or Binary { Left: not Binary, Right: not Binary };

    private static long? FoldBinary(Binary binary, int constantsLeft)
    {
        long? left = Fold(binary.Left, constantsLeft);
        if (!IsSmall(left))
        {
            return null;
        }

        long? right = Fold(binary.Right, constantsLeft);
        if (!IsSmall(right))
        {
            return null;
        }

        return binary.Operator switch
        {
            Operator.Add => left + right,
            Operator.Subtract => left - right,
            _ => left * right,
        };
    }

    /// <summary>Operands of 32 bits cannot overflow a result of 64.</summary>
    private static bool IsSmall(long? operand) => operand is >= int.MinValue and <= int.MaxValue;
}
