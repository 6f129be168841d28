using ExpressParser.Model;

namespace ExpressParser.Binding;

/// <summary>Works out the bounds that are the same for every instance. What it leaves is computed at run time.</summary>
internal static class ConstantFolder
{
    // Constants may refer to each other in a circle.
    private const int MostConstantsFollowed = 4;

    public static long? Fold(Expression expression) => Fold(expression, MostConstantsFollowed);

    private static long? Fold(Expression expression, int constantsLeft) =>
        expression switch
        {
            IntegerLiteral literal => literal.Value,
            ConstantReference reference
                when constantsLeft > 0
                    && reference.Constant.Value
                        is IntegerLiteral
                            or Unary
                            or ConstantReference
                            or Binary { Left: not Binary, Right: not Binary } => Fold(
                reference.Constant.Value,
                constantsLeft - 1
            ),
            Unary { Operator: Operator.Negate } unary => -Fold(unary.Operand, constantsLeft),
            Binary { Operator: Operator.Add or Operator.Subtract or Operator.Multiply } binary
                when Fold(binary.Left, constantsLeft) is >= int.MinValue and <= int.MaxValue and { } left
                    && Fold(binary.Right, constantsLeft) is >= int.MinValue and <= int.MaxValue and { } right =>
                binary.Operator == Operator.Add ? left + right
                : binary.Operator == Operator.Subtract ? left - right
                : left * right,
            _ => null,
        };
}
