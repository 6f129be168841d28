using ExpressParser.Syntax;
using Pidgin;
using Pidgin.Expression;
using static ExpressParser.Parsing.Tokens;
using static Pidgin.Parser;
using Suffix = System.Func<ExpressParser.Syntax.ExpressionSyntax, ExpressParser.Syntax.ExpressionSyntax>;

namespace ExpressParser.Parsing;

internal static class ExpressionGrammar
{
    public static readonly Parser<Token, ExpressionSyntax> Expression = AnExpression(Rec(() => Relation!));

    /// <summary>An expression without a relational operator at its top.</summary>
    public static readonly Parser<Token, ExpressionSyntax> Simple = AnExpression(Rec(() => Sum!));

    private static readonly Parser<Token, Suffix> Qualifier = OneOf(
        AnyWord.After(".").Select<Suffix>(name => target => new MemberSyntax(target, name)),
        Name.After("\\").Select<Suffix>(name => target => new GroupSyntax(target, name)),
        Map<Token, Token, ExpressionSyntax, ExpressionSyntax?, Suffix>(
            (bracket, first, last) => target => new IndexSyntax(target, bracket, first, last),
            Key("["),
            Simple,
            Simple.After(":").OrNull().Before(Key("]"))
        )
    );

    private static readonly Parser<Token, ExpressionSyntax> NameOrCall = Map(
        ExpressionSyntax (name, arguments) =>
            arguments is null ? new NameSyntax(name) : new CallSyntax(name, arguments),
        Name.Or(Key("SELF")),
        Expression.Listed().OrEmpty().Inside().OrNull()
    );

    private static readonly Parser<Token, ExpressionSyntax> Literal = Matching(token =>
            token.Kind is TokenKind.Integer or TokenKind.Real or TokenKind.String or TokenKind.Binary
            || token.Key == "?"
        )
        .Select<ExpressionSyntax>(token => new LiteralSyntax(token));

    private static readonly Parser<Token, ExpressionSyntax> Initializer = Map(
        ExpressionSyntax (bracket, elements) => new InitializerSyntax(bracket, elements),
        Key("["),
        Map((value, count) => new ElementSyntax(value, count), Expression, Simple.After(":").OrNull())
            .Listed()
            .OrEmpty()
            .Before(Key("]"))
    );

    private static readonly Parser<Token, Token> IntervalOperator = Keys("'<' or '<='", "<", "<=");

    private static readonly Parser<Token, ExpressionSyntax> Interval = Map(
            ExpressionSyntax (low, lowOperator, item, highOperator, high) =>
                new IntervalSyntax(low, lowOperator, item, highOperator, high),
            Simple,
            IntervalOperator,
            Simple,
            IntervalOperator,
            Simple
        )
        .Inside("{", "}");

    private static readonly Parser<Token, ExpressionSyntax> Query = Map(
            ExpressionSyntax (variable, source, condition) => new QuerySyntax(variable, source, condition),
            Name,
            Simple.After("<*"),
            Expression.After("|")
        )
        .Inside()
        .After("QUERY");

    /// <summary>What a statement may start with: the target of an assignment, or a call.</summary>
    public static readonly Parser<Token, ExpressionSyntax> Reference = Qualified(NameOrCall);

    private static readonly Parser<Token, ExpressionSyntax> Primary = Qualified(
        AnExpression(OneOf(NameOrCall, Literal, Expression.Inside(), Initializer, Query, Interval))
    );

    // Tightest first. Unlike in most languages, AND binds like a product and OR like a sum.
    private static readonly Parser<Token, ExpressionSyntax> Sum = Pidgin.Expression.ExpressionParser.Build(
        Primary,
        [
            Operator.PrefixChainable(
                Keys("an expression", "+", "-", "NOT")
                    .Select<Suffix>(token => operand => new UnarySyntax(token, operand))
            ),
            Infix("**"),
            Infix("*", "/", "DIV", "MOD", "AND", "||"),
            Infix("+", "-", "OR", "XOR"),
        ]
    );

    private static readonly Parser<Token, ExpressionSyntax> Relation = Pidgin.Expression.ExpressionParser.Build(
        Sum,
        [Infix("=", "<>", "<", ">", "<=", ">=", ":=:", ":<>:", "IN", "LIKE")]
    );

    /// <summary>The text ends where the next token starts, so its users trim it.</summary>
    public static Parser<Token, SpannedSyntax> Spanned(this Parser<Token, ExpressionSyntax> expression) =>
        Map((first, body, next) => new SpannedSyntax(body, first.Offset, next.Offset), Next, expression, Next);

    private static Parser<Token, ExpressionSyntax> AnExpression(Parser<Token, ExpressionSyntax> rule) =>
        rule.Called(
            "an expression",
            "SELF QUERY NOT ? ( [ { + -",
            TokenKind.Word,
            TokenKind.Integer,
            TokenKind.Real,
            TokenKind.String,
            TokenKind.Binary
        );

    private static Parser<Token, ExpressionSyntax> Qualified(Parser<Token, ExpressionSyntax> primary) =>
        Map(
            (target, qualifiers) => qualifiers.Aggregate(target, (result, qualify) => qualify(result)),
            primary,
            Qualifier.Called("an operator", ". \\ [").Repeated()
        );

    private static OperatorTableRow<Token, ExpressionSyntax> Infix(params string[] operators) =>
        Operator.InfixL(
            Keys("an operator", operators)
                .Select<Func<ExpressionSyntax, ExpressionSyntax, ExpressionSyntax>>(token =>
                    (left, right) => new BinarySyntax(left, token, right)
                )
        );
}
