namespace ExpressParser.Syntax;

internal abstract record DeclarationSyntax(Token Name)
{
    public int Start { get; init; }

    public int End { get; init; }
}

internal sealed record SchemaSyntax(
    SourceFile File,
    Token Name,
    IReadOnlyList<DeclarationSyntax> Declarations,
    bool HasErrors
);

internal sealed record InterfaceItemSyntax(Token Name, Token? Alias);

/// <summary>
/// USE FROM or REFERENCE FROM, whose name is the other schema's. Without items it takes all that it may.
/// </summary>
internal sealed record InterfaceSyntax(bool IsUse, Token Name, IReadOnlyList<InterfaceItemSyntax>? Items)
    : DeclarationSyntax(Name);

internal sealed record ConstantSyntax(Token Name, TypeSyntax Type, ExpressionSyntax Value) : DeclarationSyntax(Name);

internal sealed record WhereSyntax(Token? Label, SpannedSyntax Condition);

internal sealed record TypeDeclarationSyntax(Token Name, TypeSyntax Underlying, IReadOnlyList<WhereSyntax> Rules)
    : DeclarationSyntax(Name);

/// <summary><c>name</c>, or <c>SELF\supertype.name RENAMED other</c>.</summary>
internal sealed record AttributeNameSyntax(Token? Supertype, Token Name, Token? Renamed);

/// <summary>An attribute. It is derived if it has a derivation, and inverse if it has a role.</summary>
internal sealed record AttributeSyntax(AttributeNameSyntax Name, TypeSyntax Type, int Start, int End)
{
    public bool IsOptional { get; init; }

    public ExpressionSyntax? Derivation { get; init; }

    public Token? Role { get; init; }

    public Token? RoleEntity { get; init; }
}

internal sealed record UniqueSyntax(Token? Label, IReadOnlyList<AttributeNameSyntax> Attributes, int Start, int End);

/// <summary>An entity's name where it has no operands; otherwise ONEOF, AND, ANDOR or TOTAL_OVER.</summary>
internal sealed record SupertypeSyntax(Token Token, IReadOnlyList<SupertypeSyntax> Operands);

internal sealed record EntitySyntax(
    Token Name,
    bool IsAbstract,
    SupertypeSyntax? Subtypes,
    IReadOnlyList<Token> Supertypes,
    IReadOnlyList<AttributeSyntax> Attributes,
    IReadOnlyList<UniqueSyntax> UniqueRules,
    IReadOnlyList<WhereSyntax> Rules
) : DeclarationSyntax(Name);

internal sealed record SubtypeConstraintSyntax(
    Token Name,
    Token Entity,
    bool IsAbstract,
    IReadOnlyList<SupertypeSyntax> Constraints
) : DeclarationSyntax(Name);

/// <summary>A parameter or a local variable.</summary>
internal sealed record VariableSyntax(Token Name, TypeSyntax Type, bool IsVar, ExpressionSyntax? Initial);

internal sealed record AlgorithmBodySyntax(
    IReadOnlyList<DeclarationSyntax> Declarations,
    IReadOnlyList<VariableSyntax> Locals,
    BlockSyntax Statements
);

/// <summary>A FUNCTION, or without a result a PROCEDURE.</summary>
internal sealed record AlgorithmSyntax(
    Token Name,
    IReadOnlyList<VariableSyntax> Parameters,
    TypeSyntax? Result,
    AlgorithmBodySyntax Body
) : DeclarationSyntax(Name);

internal sealed record RuleSyntax(
    Token Name,
    IReadOnlyList<Token> Entities,
    AlgorithmBodySyntax Body,
    IReadOnlyList<WhereSyntax> Rules
) : DeclarationSyntax(Name);
