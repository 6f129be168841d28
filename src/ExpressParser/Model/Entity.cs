using ExpressParser.Syntax;

namespace ExpressParser.Model;

internal enum AttributeKind
{
    Explicit,
    Derived,
    Inverse,
}

/// <summary>An attribute as one entity declares or redeclares it.</summary>
internal sealed class EntityAttribute
{
    public EntityAttribute(Entity owner, AttributeSyntax syntax, IType type, EntityAttribute? redeclared)
    {
        Owner = owner;
        Syntax = syntax;
        Type = type;
        Name = syntax.Name.Renamed?.Text ?? redeclared?.Name ?? syntax.Name.Name.Text;
        Original = redeclared?.Original ?? this;
    }

    public Entity Owner { get; }

    public AttributeSyntax Syntax { get; }

    public string Name { get; }

    public IType Type { get; }

    /// <summary>The first declaration of this attribute up the inheritance.</summary>
    public EntityAttribute Original { get; }

    public AttributeKind Kind =>
        Syntax switch
        {
            { Derivation: not null } => AttributeKind.Derived,
            { Role: not null } => AttributeKind.Inverse,
            _ => AttributeKind.Explicit,
        };

    public bool IsOptional => Syntax.IsOptional;

    public string Text => Owner.File.Text[Syntax.Start..Syntax.End];

    public Expression? Derivation { get; set; }

    /// <summary>For an inverse, the explicit attribute that refers to the instance.</summary>
    public EntityAttribute? Role { get; set; }

    public bool IsNamed(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);
}

internal sealed record UniqueRule(string Label, IReadOnlyList<EntityAttribute> Attributes, string Text);

internal sealed class Entity(DeclarationSyntax syntax, SourceFile file) : TypeDeclaration(syntax, file)
{
    private List<Entity>? _lineage;

    public List<Entity> Supertypes { get; } = [];

    /// <summary>What this entity itself declares and redeclares.</summary>
    public List<EntityAttribute> Attributes { get; } = [];

    public List<UniqueRule> UniqueRules { get; } = [];

    public SubtypeConstraint OwnConstraint { get; } = new(syntax, file);

    /// <summary>
    /// All supertypes and then this entity, each once, in the order in which a record lists their attributes.
    /// </summary>
    public IReadOnlyList<Entity> Lineage =>
        _lineage ??= [.. Supertypes.SelectMany(supertype => supertype.Lineage).Distinct(), this];

    /// <summary>The attributes that this entity adds to a record.</summary>
    public IEnumerable<EntityAttribute> OwnStored =>
        Attributes.Where(attribute => attribute.Kind == AttributeKind.Explicit && attribute.Original == attribute);

    /// <summary>The original declaration at each position of a record.</summary>
    public IEnumerable<EntityAttribute> Stored => Lineage.SelectMany(entity => entity.OwnStored);

    /// <summary>Every declaration up the inheritance, supertypes first.</summary>
    public IEnumerable<EntityAttribute> AllAttributes => Lineage.SelectMany(entity => entity.Attributes);

    public bool Is(Entity other) => Lineage.Contains(other);

    /// <summary>
    /// The entity's own attribute of a name, or else the first inherited one, as its most specific declaration.
    /// </summary>
    public EntityAttribute? FindAttribute(string name)
    {
        EntityAttribute? found = Attributes.Concat(AllAttributes).FirstOrDefault(attribute => attribute.IsNamed(name));
        return found is null ? null : InForce(found);
    }

    /// <summary>The declaration of an attribute that holds for this entity. A derivation on any branch wins.</summary>
    public EntityAttribute InForce(EntityAttribute attribute)
    {
        List<EntityAttribute> chain = [.. AllAttributes.Where(other => other.Original == attribute.Original)];
        return chain.FindLast(other => other.Kind == AttributeKind.Derived) ?? chain[^1];
    }
}
