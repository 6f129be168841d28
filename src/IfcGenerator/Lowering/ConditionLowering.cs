using ExpressParser.Model;
using IfcGenerator.Typing;
using IfcGenerator.Writing;

namespace IfcGenerator.Lowering;

/// <summary>Turns comparisons, type tests and the three-valued connectives into C# of the type <c>Logical</c>.</summary>
internal sealed class ConditionLowering(ExpressionLowering expressions)
{
    /// <summary>An operand sees the locals of those before it, until their blocks are nested this deeply.</summary>
    private const int MaxNestedOperands = 3;

    private MethodBody Body => expressions.Body;

    public Code Lower(Expression expression) =>
        expression switch
        {
            Unary not => Not(Condition(not.Operand)),
            Binary chain when chain.Operator.IsConnective() => Connect(OperandsOf(chain), chain.Operator),
            Binary comparison => Compare(comparison),
            Interval interval => Between(interval),
            _ => expressions.Entities.Test((TypeTest)expression),
        };

    /// <summary>
    /// A run of one connective. AND and OR stop at the operand that decides them, so an operand that needs statements
    /// has them under an <c>if</c>.
    /// </summary>
    public Code Connect(IEnumerable<Expression> operands, Operator connective)
    {
        if (connective == Operator.Xor)
        {
            IEnumerable<string> texts = operands.Select(operand => Condition(operand).Within(Precedence.Prefix));
            return new Code(string.Join(" ^ ", texts), Representation.Logical, Precedence.Xor);
        }

        Connective logic = connective == Operator.And ? Connective.And : Connective.Or;
        Code result = logic.Neutral;
        Code? local = null;
        int openBlocks = 0;
        foreach (Expression operand in operands)
        {
            if (result == logic.Deciding)
            {
                break;
            }

            if (result == logic.Neutral)
            {
                result = Condition(operand);
                continue;
            }

            Captured next = Body.Capture(() => Condition(operand));
            if (next.Statements.IsEmpty)
            {
                result = next.Result == logic.Neutral ? result : logic.Join(result, next.Result);
                continue;
            }

            local = KeepIn(local, result, logic.LocalName);
            Body.Open($"if (!{local.Text}.{logic.DecidedTest})");
            Body.Add(next);
            Body.Line($"{local.Text} {logic.Symbol}= {next.Result.Text};");
            result = local;
            openBlocks++;
            if (openBlocks == MaxNestedOperands)
            {
                Body.Close(openBlocks);
                openBlocks = 0;
            }
        }

        if (openBlocks > 0)
        {
            result = KeepIn(local, result, logic.LocalName);
            Body.Close(openBlocks);
        }

        return result;
    }

    private static List<Expression> OperandsOf(Binary chain)
    {
        List<Expression> operands =
            chain.Left is Binary left && left.Operator == chain.Operator ? OperandsOf(left) : [chain.Left];
        operands.Add(chain.Right);
        return operands;
    }

    private static Code Not(Code operand)
    {
        if (operand == Code.True || operand == Code.False)
        {
            return operand == Code.True ? Code.False : Code.True;
        }

        return new Code($"!{operand.Within(Precedence.Call)}", Representation.Logical, Precedence.Prefix);
    }

    private static string? SymbolOf(Operator comparison) =>
        comparison switch
        {
            Operator.Equal => "==",
            Operator.NotEqual => "!=",
            Operator.Less => "<",
            Operator.Greater => ">",
            Operator.LessOrEqual => "<=",
            Operator.GreaterOrEqual => ">=",
            _ => null,
        };

    private static Code Test(string call) => Code.Call($"Comparisons.{call}", Representation.Logical);

    private Code Condition(Expression expression) => expressions.Operand(expression, Representation.Logical);

    private Code KeepIn(Code? local, Code value, string name)
    {
        if (local is null)
        {
            return Body.Declare(name, value);
        }

        if (value != local)
        {
            Body.Line($"{local.Text} = {value.Text};");
        }

        return local;
    }

    private Code Compare(Binary comparison)
    {
        string Values() => $"{expressions.Value(comparison.Left)}, {expressions.Value(comparison.Right)}";
        string TypedValues() => $"{expressions.Typed(comparison.Left)}, {expressions.Typed(comparison.Right)}";

        if (SymbolOf(comparison.Operator) is { } symbol && IsOfNumbers(comparison))
        {
            return CompareNumbers(comparison, symbol);
        }

        return comparison.Operator switch
        {
            Operator.Equal => Test($"Equal(context, {Values()})"),
            Operator.NotEqual => Not(Test($"Equal(context, {Values()})")),
            Operator.NotIdentical => Not(Test($"Identical({TypedValues()})")),
            _ => Test($"{comparison.Operator}({TypedValues()})"),
        };
    }

    /// <summary>A number has no order with anything else, but it does differ from it.</summary>
    private bool IsOfNumbers(Binary comparison)
    {
        bool isLeftNumber = expressions.Schema.Typing.IsNumber(comparison.Left);
        bool isRightNumber = expressions.Schema.Typing.IsNumber(comparison.Right);
        return comparison.Operator is Operator.Equal or Operator.NotEqual
            ? isLeftNumber && isRightNumber
            : isLeftNumber || isRightNumber;
    }

    private Code CompareNumbers(Binary comparison, string symbol)
    {
        Code left = expressions.Operand(comparison.Left, Representation.Number);
        Code right = expressions.Operand(comparison.Right, Representation.Number);
        if (right.Type != Representation.Number)
        {
            left = left.AsExactlyNumber();
        }

        return new Code($"{left.Text} {symbol} {right.Text}", Representation.Logical, Precedence.Comparison);
    }

    private Code Between(Interval interval)
    {
        string low = $"{expressions.Typed(interval.Low)}, {Literals.Flag(interval.IncludesLow)}";
        string item = expressions.Typed(interval.Item);
        string high = $"{Literals.Flag(interval.IncludesHigh)}, {expressions.Typed(interval.High)}";
        return Test($"Between({low}, {item}, {high})");
    }

    /// <summary>How AND or OR is written, with the operand that changes nothing and the one that settles it.</summary>
    private sealed record Connective(
        char Symbol,
        Precedence Precedence,
        Code Neutral,
        Code Deciding,
        string DecidedTest,
        string LocalName
    )
    {
        public static readonly Connective And = new('&', Precedence.And, Code.True, Code.False, "IsFalse", "allHold");
        public static readonly Connective Or = new('|', Precedence.Or, Code.False, Code.True, "IsTrue", "anyHolds");

        public Code Join(Code left, Code right)
        {
            string first = left.Precedence == Precedence ? left.Text : left.Within(Precedence.Comparison);
            string text = $"{first} {Symbol}{Symbol} {right.Within(Precedence.Comparison)}";
            return new Code(text, Representation.Logical, Precedence);
        }
    }
}
