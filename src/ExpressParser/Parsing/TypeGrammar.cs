using ExpressParser.Syntax;
using Pidgin;
using static ExpressParser.Parsing.ExpressionGrammar;
using static ExpressParser.Parsing.Tokens;
using static Pidgin.Parser;

namespace ExpressParser.Parsing;

internal static class TypeGrammar
{
    private const string TypeKeywords =
        "GENERIC INTEGER REAL NUMBER BOOLEAN LOGICAL STRING BINARY LIST SET BAG ARRAY AGGREGATE";

    public static readonly Parser<Token, TypeSyntax> Type = Rec(() => AnyType!)
        .Called("a type", TypeKeywords, TokenKind.Word);

    // Labels tie generic types together for a type checker. Compiled code has one value type, and no use for them.
    private static readonly Parser<Token, Token?> Label = Name.After(":").OrNull();

    private static readonly Parser<Token, BoundsSyntax> Bounds = Map(
            (lower, upper) => new BoundsSyntax(lower, upper),
            Simple.Spanned(),
            Simple.Spanned().After(":")
        )
        .Inside("[", "]");

    private static readonly Parser<Token, TypeSyntax> AnyType = OneOf(
        Keys("a type", "GENERIC", "GENERIC_ENTITY")
            .Before(Label)
            .Select<TypeSyntax>(keyword => new SimpleTypeSyntax(keyword, null, false)),
        Name.Select<TypeSyntax>(name => new NamedTypeSyntax(name)),
        Map(
            TypeSyntax (keyword, width, isFixed) => new SimpleTypeSyntax(keyword, width, isFixed),
            Keys("a type", "INTEGER", "REAL", "NUMBER", "BOOLEAN", "LOGICAL", "STRING", "BINARY"),
            Simple.Spanned().Inside().OrNull(),
            Flag("FIXED")
        ),
        Map(
            TypeSyntax (keyword, bounds, isOptional, isUnique, element) =>
                new AggregateTypeSyntax(keyword, bounds, isOptional, isUnique, element),
            Keys("a type", "LIST", "SET", "BAG", "ARRAY").Or(Key("AGGREGATE").Before(Label)),
            Bounds.OrNull(),
            Flag("OPTIONAL").After("OF"),
            Flag("UNIQUE"),
            Type
        )
    );

    private static readonly Parser<Token, TypeSyntax> Constructed = Key("ENUMERATION")
        .Or(Key("SELECT"))
        .Bind(ValuesAfter);

    /// <summary>What may follow the equals sign of a TYPE.</summary>
    public static readonly Parser<Token, TypeSyntax> Underlying = OneOf(
            Flag("GENERIC_ENTITY").After("EXTENSIBLE").Then(Constructed),
            Constructed,
            Type
        )
        .Called("a type", TypeKeywords + " ENUMERATION SELECT", TokenKind.Word);

    /// <summary>
    /// The items after ENUMERATION or the members after SELECT, which may extend those of another type.
    /// </summary>
    private static Parser<Token, TypeSyntax> ValuesAfter(Token keyword)
    {
        bool isSelect = keyword.Key == "SELECT";
        Parser<Token, IReadOnlyList<Token>> items = (isSelect ? Name : AnyWord).Listed().Inside();
        Parser<Token, TypeSyntax> extension = Map(
            TypeSyntax (basis, added) => new ConstructedTypeSyntax(keyword, basis, added),
            Name.After("BASED_ON"),
            items.After("WITH").OrEmpty()
        );
        Parser<Token, IReadOnlyList<Token>> ownItems = (isSelect ? items : items.After("OF")).OrEmpty();
        return extension.Or(ownItems.Select<TypeSyntax>(own => new ConstructedTypeSyntax(keyword, null, own)));
    }
}
