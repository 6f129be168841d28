using ExpressParser.Syntax;
using Pidgin;
using static ExpressParser.Parsing.ExpressionGrammar;
using static ExpressParser.Parsing.Tokens;
using static Pidgin.Parser;

namespace ExpressParser.Parsing;

internal static class DeclarationGrammar
{
    private const string NestedKeywords = "ENTITY TYPE FUNCTION PROCEDURE SUBTYPE_CONSTRAINT CONSTANT";

    /// <summary>Since the 2004 edition of EXPRESS, a version string may follow the name.</summary>
    public static readonly Parser<Token, Token> SchemaHead = Name.After("SCHEMA")
        .Before(Parser<Token>.Token(token => token.Kind == TokenKind.String).Labelled("';'").OrNull())
        .Before(Semicolon);

    public static readonly Parser<Token, Token> SchemaEnd = Semicolon.After("END_SCHEMA");

    /// <summary>One declaration, or the several of a CONSTANT block.</summary>
    public static readonly Parser<Token, IReadOnlyList<DeclarationSyntax>> InSchema = Rec(() =>
            OneOf(InAlgorithm!, Single(Rule!), Single(Interface!))
        )
        .Called("a declaration, such as ENTITY or TYPE, or END_SCHEMA", NestedKeywords + " RULE USE REFERENCE");

    private static readonly Parser<Token, DeclarationSyntax> Interface = Map(
        DeclarationSyntax (keyword, schema, items) => new InterfaceSyntax(keyword.Key == "USE", schema, items),
        Key("USE").Or(Key("REFERENCE")),
        Name.After("FROM"),
        Map((name, alias) => new InterfaceItemSyntax(name, alias), Name, Name.After("AS").OrNull())
            .Listed()
            .Inside()
            .OrNull()
    );

    private static readonly Parser<Token, DeclarationSyntax> Type = Map(
            DeclarationSyntax (name, underlying, rules) => new TypeDeclarationSyntax(name, underlying, rules),
            Name,
            TypeGrammar.Underlying.After("=").Before(Semicolon),
            EntityGrammar.WhereClause
        )
        .Inside("TYPE", "END_TYPE");

    private static readonly Parser<Token, IReadOnlyList<DeclarationSyntax>> Constants = WithExtent(
            Map(
                DeclarationSyntax (name, type, value) => new ConstantSyntax(name, type, value),
                Name,
                TypeGrammar.Type.After(":"),
                Expression.After(":=")
            )
        )
        .Repeated()
        .Inside("CONSTANT", "END_CONSTANT")
        .Before(Semicolon);

    private static readonly Parser<Token, IReadOnlyList<VariableSyntax>> Variables = Map(
        IReadOnlyList<VariableSyntax> (isVar, names, type, initial) =>
            [.. names.Select(name => new VariableSyntax(name, type, isVar, initial))],
        Flag("VAR"),
        Name.Listed(),
        TypeGrammar.Type.After(":"),
        Expression.After(":=").OrNull()
    );

    private static readonly Parser<Token, IReadOnlyList<VariableSyntax>> Parameters = Variables
        .Listed(";")
        .Flattened()
        .OrEmpty()
        .Inside()
        .OrEmpty();

    private static readonly Parser<Token, AlgorithmBodySyntax> Body = Map(
            (declarations, locals, statements) => new AlgorithmBodySyntax(declarations, locals, statements),
            Rec(() => InAlgorithm!).Called("a statement", NestedKeywords).Repeated().Flattened(),
            Variables.Before(Semicolon).Repeated().Flattened().Inside("LOCAL", "END_LOCAL").Before(Semicolon).OrEmpty(),
            StatementGrammar.Block
        )
        .After(";");

    private static readonly Parser<Token, DeclarationSyntax> Function = Map(
            DeclarationSyntax (name, parameters, result, body) => new AlgorithmSyntax(name, parameters, result, body),
            Name,
            Parameters,
            TypeGrammar.Type.After(":"),
            Body
        )
        .Inside("FUNCTION", "END_FUNCTION");

    private static readonly Parser<Token, DeclarationSyntax> Procedure = Map(
            DeclarationSyntax (name, parameters, body) => new AlgorithmSyntax(name, parameters, null, body),
            Name,
            Parameters,
            Body
        )
        .Inside("PROCEDURE", "END_PROCEDURE");

    private static readonly Parser<Token, DeclarationSyntax> Rule = Map(
            DeclarationSyntax (name, entities, body, rules) => new RuleSyntax(name, entities, body, rules),
            Name,
            Name.Listed().Inside().After("FOR"),
            Body,
            EntityGrammar.WhereClause
        )
        .Inside("RULE", "END_RULE");

    private static readonly Parser<Token, IReadOnlyList<DeclarationSyntax>> InAlgorithm = Single(
            OneOf(EntityGrammar.Entity, Type, Function, Procedure, EntityGrammar.SubtypeConstraint)
        )
        .Or(Constants);

    private static Parser<Token, DeclarationSyntax> WithExtent(Parser<Token, DeclarationSyntax> declaration) =>
        Map((first, body, end) => body with { Start = first.Offset, End = end.End }, Next, declaration, Semicolon);

    private static Parser<Token, IReadOnlyList<DeclarationSyntax>> Single(
        Parser<Token, DeclarationSyntax> declaration
    ) => WithExtent(declaration).Select<IReadOnlyList<DeclarationSyntax>>(only => [only]);
}
