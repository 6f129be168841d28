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
        if (syntax.Height <= Limits.MaxExpressionHeight)
        {
            return Bind(syntax, scope);
        }

        scope.Schema.Report(
            DiagnosticKind.TooDeep,
            syntax.Token,
            $"This expression is more than {Limits.MaxExpressionHeight} operators deep."
        );
        return new Indeterminate();
    }

    public static Expression? BindOptional(ExpressionSyntax? syntax, Scope scope) =>
        syntax is null ? null : BindRoot(syntax, scope);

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
            InitializerSyntax initializer => BindInitializer(initializer, scope),
            _ => BindQuery((QuerySyntax)syntax, scope),
        };

    private static Initializer BindInitializer(InitializerSyntax syntax, Scope scope)
    {
        var elements = new List<Element>();
        foreach (ElementSyntax element in syntax.Elements)
        {
            Expression value = Bind(element.Value, scope);
            Expression? count = element.Count is null ? null : Bind(element.Count, scope);
            elements.Add(new Element(value, count));
        }

        return new Initializer(elements);
    }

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
        Expression right = @operator.IsComparison()
            ? NameBinder.BindComparedWith(left, syntax.Right, scope)
            : Bind(syntax.Right, scope);
        Expression? simplified = Simplify(@operator, left, right, syntax, scope);
        if (simplified is not null)
        {
            return simplified;
        }

        TypeStrings.CheckListed(syntax.Left, left, right, scope);
        TypeStrings.CheckListed(syntax.Right, right, left, scope);
        return new Binary(@operator, left, right, TypeOf(@operator, left.Type, right.Type));
    }

    /// <summary>What an operation comes to, where that is known before it runs.</summary>
    private static Expression? Simplify(
        Operator @operator,
        Expression left,
        Expression right,
        BinarySyntax syntax,
        Scope scope
    )
    {
        switch (@operator, left, right)
        {
            case (Operator.Add, StringLiteral first, StringLiteral second):
                return new StringLiteral(first.Value + second.Value);
            case (Operator.In, StringLiteral name, BuiltInCall { Function: BuiltIn.TypeOf } typeOf):
                TypeDeclaration? tested = TypeStrings.Resolve(name, syntax.Left, scope);
                return tested is null ? null : new TypeTest(typeOf.Arguments[0], tested);
            case (Operator.Join, Construction first, Construction second) when second.Entity.Is(first.Entity):
                return new Construction(second.Entity, [.. first.Values, .. second.Values]);
            case (Operator.Join, Construction first, Construction second) when first.Entity.Is(second.Entity):
                return new Construction(first.Entity, [.. first.Values, .. second.Values]);
            default:
                return null;
        }
    }

    private static IType TypeOf(Operator @operator, IType left, IType right)
    {
        if (@operator.GivesLogical())
        {
            return SimpleType.Logical;
        }

        if (left.Unwrapped() is not AggregateType aggregate)
        {
            return SimpleType.Generic;
        }

        // A union may hold elements of either operand's type, while a difference and an intersection add none.
        bool addsOwnElements = aggregate.Element == right || aggregate.Element == right.ElementType();
        bool keepsType =
            @operator is Operator.Subtract or Operator.Multiply || (@operator == Operator.Add && addsOwnElements);
        return keepsType ? aggregate : SimpleType.Generic;
    }

    private static Query BindQuery(QuerySyntax syntax, Scope scope)
    {
        Expression source = Bind(syntax.Source, scope);
        var variable = new Variable(syntax.Token.Text, source.Type.ElementType());
        return new Query(variable, source, Bind(syntax.Condition, scope.With(variable)));
    }
}
