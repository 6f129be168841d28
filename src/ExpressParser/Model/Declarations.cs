using ExpressParser.Syntax;

namespace ExpressParser.Model;

/// <summary>Something that a schema declares. The resolver fills it in, and it does not change afterwards.</summary>
internal abstract class Declaration(DeclarationSyntax syntax, SourceFile file)
{
    public string Name => syntax.Name.Text;

    public DeclarationSyntax Syntax => syntax;

    public SourceFile File => file;

    /// <summary>The declaration in EXPRESS.</summary>
    public string Text => file.Text[syntax.Start..syntax.End];

    /// <summary>What a schema that has this declaration must have too.</summary>
    public HashSet<Declaration> Needs { get; } = [];

    public override string ToString() => Name;
}

/// <summary>A WHERE rule. One without a label goes by its position, as in <c>WR2</c>.</summary>
internal sealed record WhereRule(string Label, Expression Condition, string Text);

internal abstract class TypeDeclaration(DeclarationSyntax syntax, SourceFile file) : Declaration(syntax, file), IType
{
    public List<WhereRule> Rules { get; } = [];
}

internal sealed class DefinedType(DeclarationSyntax syntax, SourceFile file) : TypeDeclaration(syntax, file)
{
    public IType Underlying { get; set; } = SimpleType.Generic;
}

/// <summary>
/// An ENUMERATION or a SELECT. Its full list depends on the extensions that a schema has, and <see cref="Schema"/>
/// gives it.
/// </summary>
internal abstract class ExtensibleType(DeclarationSyntax syntax, SourceFile file) : TypeDeclaration(syntax, file)
{
    public ExtensibleType? BasedOn { get; set; }

    /// <summary>This type and those that it is based on, nearest first.</summary>
    public IEnumerable<ExtensibleType> Bases => BasedOn is null ? [this] : BasedOn.Bases.Prepend(this);
}

internal sealed class EnumerationType(DeclarationSyntax syntax, SourceFile file) : ExtensibleType(syntax, file)
{
    public List<string> OwnItems { get; } = [];
}

internal sealed class SelectType(DeclarationSyntax syntax, SourceFile file) : ExtensibleType(syntax, file)
{
    public List<TypeDeclaration> OwnMembers { get; } = [];
}

internal sealed class Constant(DeclarationSyntax syntax, SourceFile file) : Declaration(syntax, file)
{
    public IType Type { get; set; } = SimpleType.Generic;

    public Expression Value { get; set; } = new Indeterminate();
}

/// <summary>A SUBTYPE_CONSTRAINT, or what an entity's own head says of its subtypes.</summary>
internal sealed class SubtypeConstraint(DeclarationSyntax syntax, SourceFile file) : Declaration(syntax, file)
{
    public Entity? Entity { get; set; }

    public bool IsAbstract { get; set; }

    public List<SubtypeExpression> Expressions { get; } = [];
}

internal enum SubtypeOperator
{
    OneOf,
    And,
    AndOr,
    TotalOver,
}

internal abstract record SubtypeExpression;

internal sealed record SubtypeName(Entity Entity) : SubtypeExpression;

internal sealed record SubtypeOperation(SubtypeOperator Operator, IReadOnlyList<SubtypeExpression> Operands)
    : SubtypeExpression;
