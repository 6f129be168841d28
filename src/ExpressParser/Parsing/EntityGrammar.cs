using ExpressParser.Syntax;
using Pidgin;
using static ExpressParser.Parsing.ExpressionGrammar;
using static ExpressParser.Parsing.Tokens;
using static Pidgin.Parser;

namespace ExpressParser.Parsing;

internal static class EntityGrammar
{
    private static readonly Parser<Token, Token?> Label = Before(Name, ":").OrNull();

    public static readonly Parser<Token, IReadOnlyList<WhereSyntax>> WhereClause = Map(
            (label, condition) => new WhereSyntax(label, condition),
            Label,
            Expression.Spanned().Before(Semicolon)
        )
        .Repeated()
        .After("WHERE")
        .OrEmpty();

    private static readonly Parser<Token, SupertypeSyntax> SupertypeExpression = Rec(() =>
        Chain(Chain(SupertypeTerm!, "AND"), "ANDOR")
    );

    private static readonly Parser<Token, SupertypeSyntax> SupertypeTerm = OneOf(
        Name.Select(name => new SupertypeSyntax(name, [])),
        Map(
            (keyword, operands) => new SupertypeSyntax(keyword, operands),
            Key("ONEOF"),
            SupertypeExpression.Listed().Inside()
        ),
        SupertypeExpression.Inside()
    );

    private static readonly Parser<Token, SupertypeSyntax> SupertypeOf = SupertypeExpression.Inside().After("OF");

    private static readonly Parser<Token, (bool IsAbstract, SupertypeSyntax? Subtypes)> Supertype = OneOf(
        SupertypeOf
            .OrNull()
            .After("SUPERTYPE")
            .Or(Parser<Token>.Return<SupertypeSyntax?>(null))
            .After("ABSTRACT")
            .Select(subtypes => (true, subtypes)),
        SupertypeOf.After("SUPERTYPE").OrNull().Select(subtypes => (false, subtypes))
    );

    private static readonly Parser<Token, AttributeNameSyntax> AttributeName = Name.Select(
            name => new AttributeNameSyntax(null, name, null)
        )
        .Or(
            Map(
                (supertype, name, renamed) => new AttributeNameSyntax(supertype, name, renamed),
                Name.After("\\").After("SELF"),
                Name.After("."),
                Name.After("RENAMED").OrNull()
            )
        )
        .Called("an attribute", "SELF", TokenKind.Word);

    private static readonly Parser<Token, IReadOnlyList<AttributeSyntax>> Explicit = Map(
        IReadOnlyList<AttributeSyntax> (first, names, isOptional, type, end) =>
            [
                .. names.Select(name => new AttributeSyntax(name, type, first.Offset, end.End)
                {
                    IsOptional = isOptional,
                }),
            ],
        Next,
        AttributeName.Listed(),
        Flag("OPTIONAL").After(":"),
        TypeGrammar.Type,
        Semicolon
    );

    private static readonly Parser<Token, AttributeSyntax> Derived = Map(
        (first, name, type, derivation, end) =>
            new AttributeSyntax(name, type, first.Offset, end.End) { Derivation = derivation },
        Next,
        AttributeName,
        TypeGrammar.Type.After(":"),
        Expression.After(":="),
        Semicolon
    );

    private static readonly Parser<Token, AttributeSyntax> Inverse = Map(
        (first, name, type, entity, role, end) =>
            new AttributeSyntax(name, type, first.Offset, end.End) { RoleEntity = entity, Role = role },
        Next,
        AttributeName,
        TypeGrammar.Type.After(":"),
        Before(Name, ".").OrNull().After("FOR"),
        Name,
        Semicolon
    );

    private static readonly Parser<Token, UniqueSyntax> Unique = Map(
        (label, first, attributes, end) => new UniqueSyntax(label, attributes, first.Offset, end.Offset),
        Label,
        Next,
        AttributeName.Listed(),
        Semicolon
    );

    public static readonly Parser<Token, DeclarationSyntax> Entity = Map(
            DeclarationSyntax (name, supertype, supertypes, own, derived, inverse, unique, rules) =>
                new EntitySyntax(
                    name,
                    supertype.IsAbstract,
                    supertype.Subtypes,
                    supertypes,
                    [.. own, .. derived, .. inverse],
                    unique,
                    rules
                ),
            Name,
            Supertype,
            Name.Listed().Inside().After("OF").After("SUBTYPE").OrEmpty().Before(Semicolon),
            Explicit.Repeated().Flattened(),
            Derived.Repeated().After("DERIVE").OrEmpty(),
            Inverse.Repeated().After("INVERSE").OrEmpty(),
            Unique.Repeated().After("UNIQUE").OrEmpty(),
            WhereClause
        )
        .Inside("ENTITY", "END_ENTITY");

    public static readonly Parser<Token, DeclarationSyntax> SubtypeConstraint = Map(
            DeclarationSyntax (name, entity, isAbstract, total, expression) =>
                new SubtypeConstraintSyntax(
                    name,
                    entity,
                    isAbstract is not null,
                    [.. new[] { total, expression }.OfType<SupertypeSyntax>()]
                ),
            Name,
            Name.After("FOR").Before(Semicolon),
            Semicolon.After("SUPERTYPE").After("ABSTRACT").OrNull(),
            Map(
                    (keyword, names) => new SupertypeSyntax(keyword, names),
                    Key("TOTAL_OVER"),
                    Name.Select(name => new SupertypeSyntax(name, [])).Listed().Inside()
                )
                .Before(Semicolon)
                .OrNull(),
            SupertypeExpression.Before(Semicolon).OrNull()
        )
        .Inside("SUBTYPE_CONSTRAINT", "END_SUBTYPE_CONSTRAINT");

    private static Parser<Token, SupertypeSyntax> Chain(Parser<Token, SupertypeSyntax> operand, string keyword) =>
        Map(
            (first, next, rest) => rest.Count == 0 ? first : new SupertypeSyntax(next, [first, .. rest]),
            operand,
            Next,
            operand.After(keyword).Repeated()
        );
}
