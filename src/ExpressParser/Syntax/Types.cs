namespace ExpressParser.Syntax;

internal abstract record TypeSyntax(Token Token);

/// <summary>A simple type, GENERIC or GENERIC_ENTITY.</summary>
internal sealed record SimpleTypeSyntax(Token Token, SpannedSyntax? Width, bool IsFixed) : TypeSyntax(Token);

internal sealed record NamedTypeSyntax(Token Token) : TypeSyntax(Token);

internal sealed record BoundsSyntax(SpannedSyntax Lower, SpannedSyntax Upper);

internal sealed record AggregateTypeSyntax(
    Token Token,
    BoundsSyntax? Bounds,
    bool IsOptional,
    bool IsUnique,
    TypeSyntax Element
) : TypeSyntax(Token);

/// <summary>An ENUMERATION or a SELECT.</summary>
internal sealed record ConstructedTypeSyntax(Token Token, Token? BasedOn, IReadOnlyList<Token> Items)
    : TypeSyntax(Token);
