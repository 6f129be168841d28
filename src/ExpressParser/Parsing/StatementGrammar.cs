using ExpressParser.Syntax;
using Pidgin;
using static ExpressParser.Parsing.ExpressionGrammar;
using static ExpressParser.Parsing.Tokens;
using static Pidgin.Parser;

namespace ExpressParser.Parsing;

internal static class StatementGrammar
{
    private static readonly Parser<Token, StatementSyntax> Statement = Rec(() => AnyStatement!)
        .Called("a statement", "SELF IF RETURN REPEAT CASE BEGIN ESCAPE SKIP ALIAS ;", TokenKind.Word);

    public static readonly Parser<Token, BlockSyntax> Block = Statement
        .Repeated()
        .Select(statements => new BlockSyntax(statements));

    private static readonly Parser<Token, StatementSyntax> AssignmentOrCall = Map(
        StatementSyntax (target, value) =>
            value is null ? new ProcedureCallSyntax(target) : new AssignmentSyntax(target, value),
        Reference,
        Expression.After(":=").OrNull()
    );

    private static readonly Parser<Token, StatementSyntax> If = Map(
            StatementSyntax (condition, then, otherwise) => new IfSyntax(condition, then, otherwise),
            Expression,
            Block.After("THEN"),
            Block.After("ELSE").OrNull()
        )
        .Inside("IF", "END_IF");

    private static readonly Parser<Token, StatementSyntax> Case = Map(
            StatementSyntax (selector, actions, otherwise) => new CaseSyntax(selector, actions, otherwise),
            Expression.Before(Key("OF")),
            Map((labels, body) => new CaseActionSyntax(labels, body), Expression.Listed(), Statement.After(":"))
                .Repeated(),
            Statement.After(":").After("OTHERWISE").OrNull()
        )
        .Inside("CASE", "END_CASE");

    private static readonly Parser<Token, IncrementSyntax> Increment = Map(
        (variable, first, last, step) => new IncrementSyntax(variable, first, last, step),
        Name,
        Simple.After(":="),
        Simple.After("TO"),
        Simple.After("BY").OrNull()
    );

    private static readonly Parser<Token, StatementSyntax> Repeat = Map(
            StatementSyntax (increment, condition, until, body) => new RepeatSyntax(increment, condition, until, body),
            Increment.OrNull(),
            Expression.After("WHILE").OrNull(),
            Expression.After("UNTIL").OrNull(),
            Block.After(";")
        )
        .Inside("REPEAT", "END_REPEAT");

    private static readonly Parser<Token, StatementSyntax> Alias = Map(
            StatementSyntax (name, target, body) => new AliasSyntax(name, target, body),
            Name,
            Reference.After("FOR"),
            Block.After(";")
        )
        .Inside("ALIAS", "END_ALIAS");

    private static readonly Parser<Token, StatementSyntax> AnyStatement = OneOf(
            AssignmentOrCall,
            If,
            Map(
                StatementSyntax (keyword, value) => new ReturnSyntax(keyword, value),
                Key("RETURN"),
                Expression.OrNull()
            ),
            Repeat,
            Case,
            Block.Inside("BEGIN", "END").Cast<StatementSyntax>(),
            Keys("a statement", "ESCAPE", "SKIP").Select<StatementSyntax>(keyword => new JumpSyntax(keyword)),
            Alias
        )
        .Before(Semicolon)
        .Or(Semicolon.ThenReturn<StatementSyntax>(new BlockSyntax([])));
}
