using ExpressParser.Model;
using IfcGenerator.Typing;
using IfcGenerator.Writing;

namespace IfcGenerator.Lowering;

/// <summary>Turns literals into C#, and arithmetic on them into the literal that it comes to.</summary>
internal static class LiteralLowering
{
    /// <summary>Null for an expression that is not constant.</summary>
    public static Code? Lower(Expression expression) =>
        Fold(expression) switch
        {
            Indeterminate => Code.Unset,
            IntegerLiteral literal => Integer(literal.Value),
            RealLiteral literal => Signed(Literals.Real(literal.Value), Representation.Real),
            StringLiteral literal => Code.Atom(Literals.Text(literal.Value), Representation.Value),
            BinaryLiteral literal => Code.Call($"StepBinary.FromBits({Literals.Text(literal.Bits)})"),
            EnumerationItem item => Code.Call($"Operators.Item({NameOf(item)})"),
            LogicalLiteral { Value: true } => Code.True,
            LogicalLiteral { Value: false } => Code.False,
            LogicalLiteral => Code.Unknown,
            _ => null,
        };

    public static Code Integer(long value)
    {
        string suffix = value is > int.MaxValue or < int.MinValue ? "L" : "";
        return Signed(Literals.Number(value) + suffix, Representation.Integer);
    }

    public static string NameOf(EnumerationItem item) => Literals.Text(item.Name.ToUpperInvariant());

    private static Code Signed(string text, Representation type) =>
        new(text, type, text.StartsWith('-') ? Precedence.Prefix : Precedence.Atom);

    /// <summary>What would overflow, or give <c>?</c>, is left to the runtime.</summary>
    private static Expression Fold(Expression expression)
    {
        const Operator Divide = Operator.Divide;
        if (
            expression
            is not Binary { Operator: Operator.Add or Operator.Subtract or Operator.Multiply or Divide } binary
        )
        {
            return expression;
        }

        Expression left = Fold(binary.Left);
        Expression right = Fold(binary.Right);
        if (left is IntegerLiteral first && right is IntegerLiteral second && binary.Operator != Divide)
        {
            return FoldIntegers(binary.Operator, first.Value, second.Value) ?? expression;
        }

        double real = binary.Operator switch
        {
            Operator.Add => RealOf(left) + RealOf(right),
            Operator.Subtract => RealOf(left) - RealOf(right),
            Operator.Multiply => RealOf(left) * RealOf(right),
            _ => RealOf(left) / RealOf(right),
        };
        return double.IsFinite(real) ? new RealLiteral(real) : expression;
    }

    private static IntegerLiteral? FoldIntegers(Operator @operator, long left, long right)
    {
        if (left is > int.MaxValue or < int.MinValue || right is > int.MaxValue or < int.MinValue)
        {
            return null;
        }

        return @operator switch
        {
            Operator.Add => new IntegerLiteral(left + right),
            Operator.Subtract => new IntegerLiteral(left - right),
            _ => new IntegerLiteral(left * right),
        };
    }

    private static double RealOf(Expression expression) =>
        expression switch
        {
            IntegerLiteral literal => literal.Value,
            RealLiteral literal => literal.Value,
            _ => double.NaN,
        };
}
