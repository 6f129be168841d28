namespace ExpressParser.Model;

internal enum Operator
{
    Negate,
    Not,
    Power,
    Multiply,
    Divide,
    Div,
    Mod,
    Add,
    Subtract,
    Join,
    And,
    Or,
    Xor,
    Equal,
    NotEqual,
    Identical,
    NotIdentical,
    Less,
    Greater,
    LessOrEqual,
    GreaterOrEqual,
    In,
    Like,
}

/// <summary>Sorts the operators that stand between two operands.</summary>
internal static class OperatorExtensions
{
    public static bool IsConnective(this Operator @operator) =>
        @operator is Operator.And or Operator.Or or Operator.Xor;

    public static bool IsComparison(this Operator @operator) =>
        @operator
            is Operator.Equal
                or Operator.NotEqual
                or Operator.Identical
                or Operator.NotIdentical
                or Operator.Less
                or Operator.Greater
                or Operator.LessOrEqual
                or Operator.GreaterOrEqual
                or Operator.In
                or Operator.Like;

    public static bool GivesLogical(this Operator @operator) => @operator.IsConnective() || @operator.IsComparison();
}
