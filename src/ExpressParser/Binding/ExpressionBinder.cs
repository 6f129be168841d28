using System.Globalization;
using ExpressParser.Model;
using ExpressParser.Syntax;

namespace ExpressParser.Binding;

/// <summary>Binds expressions. What cannot be bound is a warning, and becomes <see cref="Uncompilable"/>.</summary>
internal static class ExpressionBinder
{
    private static readonly Dictionary<string, Operator> BinaryOperators = new()
    {
        ["**"] = Operator.Power,
        ["*"] = Operator.Multiply,
        ["/"] = Operator.Divide,
        ["DIV"] = Operator.Div,
        ["MOD"] = Operator.Mod,
        ["+"] = Operator.Add,
        ["-"] = Operator.Subtract,
        ["||"] = Operator.Join,
        ["AND"] = Operator.And,
        ["OR"] = Operator.Or,
        ["XOR"] = Operator.Xor,
        ["="] = Operator.Equal,
        ["<>"] = Operator.NotEqual,
        [":=:"] = Operator.Identical,
        [":<>:"] = Operator.NotIdentical,
        ["<"] = Operator.Less,
        [">"] = Operator.Greater,
        ["<="] = Operator.LessOrEqual,
        [">="] = Operator.GreaterOrEqual,
        ["IN"] = Operator.In,
        ["LIKE"] = Operator.Like,
    };

    /// <summary>Binds an expression that is not part of another.</summary>
    public static Expression BindRoot(ExpressionSyntax syntax, Scope scope)
    {
        if (syntax.Height <= Limits.ExpressionHeight)
        {
            return Bind(syntax, scope);
        }

        scope.Schema.Report(
            DiagnosticKind.TooDeep,
            syntax.Token,
            $"This expression is more than {Limits.ExpressionHeight} operators deep."
        );
        return new Indeterminate();
    }

    public static Expression Bind(ExpressionSyntax syntax, Scope scope) =>
        syntax switch
        {
            LiteralSyntax => BindLiteral(syntax.Token),
            NameSyntax => NameBinder.BindName(syntax.Token, scope),
            MemberSyntax member => NameBinder.BindMember(member, scope),
            GroupSyntax group => NameBinder.BindGroup(group, scope),
            CallSyntax call => CallBinder.Bind(call, scope),
            IndexSyntax index => new Indexing(
                Bind(index.Target, scope),
                Bind(index.First, scope),
                index.Last is null ? null : Bind(index.Last, scope)
            ),
            UnarySyntax unary => BindUnary(unary.Token, Bind(unary.Operand, scope)),
            BinarySyntax binary => BindBinary(binary, scope),
            IntervalSyntax interval => new Interval(
                Bind(interval.Low, scope),
                interval.Token.Key == "<=",
                Bind(interval.Item, scope),
                interval.HighOperator.Key == "<=",
                Bind(interval.High, scope)
            ),
            InitializerSyntax initializer => new Initializer([
                .. initializer.Elements.Select(element => new Element(
                    Bind(element.Value, scope),
                    element.Count is null ? null : Bind(element.Count, scope)
                )),
            ]),
            _ => BindQuery((QuerySyntax)syntax, scope),
        };

    private static Expression BindLiteral(Token token) =>
        token.Kind switch
        {
            TokenKind.Integer => new IntegerLiteral(long.Parse(token.Text, CultureInfo.InvariantCulture)),
            TokenKind.Real => new RealLiteral(double.Parse(token.Text, CultureInfo.InvariantCulture)),
            TokenKind.String => new StringLiteral(token.Text),
            TokenKind.Binary => new BinaryLiteral(token.Text),
            _ => new Indeterminate(),
        };

    private static Expression BindUnary(Token token, Expression operand) =>
        (token.Key, operand) switch
        {
            ("NOT", _) => new Unary(Operator.Not, operand),
            ("+", _) => operand,
            (_, IntegerLiteral literal) => new IntegerLiteral(-literal.Value),
            (_, RealLiteral literal) => new RealLiteral(-literal.Value),
            _ => new Unary(Operator.Negate, operand),
        };

    private static Expression BindBinary(BinarySyntax syntax, Scope scope)
    {
        Operator @operator = BinaryOperators[syntax.Token.Key];
        Expression left = Bind(syntax.Left, scope);
        Expression right =
            @operator >= Operator.Equal
                ? NameBinder.BindComparedWith(left, syntax.Right, scope)
                : Bind(syntax.Right, scope);
        switch (@operator, left, right)
        {
            case (Operator.Add, StringLiteral first, StringLiteral second):
                return new StringLiteral(first.Value + second.Value);
            case (Operator.In, StringLiteral name, BuiltInCall { Function: BuiltIn.TypeOf } typeOf)
                when TypeStrings.Resolve(name, syntax.Left, scope) is { } tested:
                return new TypeTest(typeOf.Arguments[0], tested);
            case (Operator.Join, Construction first, Construction second)
                when first.Entity.Is(second.Entity) || second.Entity.Is(first.Entity):
                return new Construction(
                    second.Entity.Is(first.Entity) ? second.Entity : first.Entity,
                    [.. first.Values, .. second.Values]
                );
            default:
                TypeStrings.CheckListed(syntax.Left, left, right, scope);
                TypeStrings.CheckListed(syntax.Right, right, left, scope);
                return new Binary(@operator, left, right, TypeOf(@operator, left.Type, right.Type));
        }
    }

    /// <summary>A union may hold elements of either operand's type, so only a difference and an intersection keep theirs.</summary>
    private static IType TypeOf(Operator @operator, IType left, IType right) =>
        @operator switch
        {
            >= Operator.And => SimpleType.Logical,
            Operator.Subtract or Operator.Multiply when left.Unwrapped() is AggregateType aggregate => aggregate,
            Operator.Add
                when left.Unwrapped() is AggregateType aggregate
                    && (aggregate.Element == right || aggregate.Element == right.ElementType()) => aggregate,
            _ => SimpleType.Generic,
        };

    private static Query BindQuery(QuerySyntax syntax, Scope scope)
    {
        Expression source = Bind(syntax.Source, scope);
        var variable = new Variable(syntax.Token.Text, source.Type.ElementType());
        return new Query(variable, source, Bind(syntax.Condition, scope.With(variable)));
    }
}
