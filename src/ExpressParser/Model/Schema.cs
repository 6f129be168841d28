using ExpressParser.Syntax;

namespace ExpressParser.Model;

/// <summary>
/// A schema in its long form: its own declarations, and all that it takes from others, explicitly or not.
/// </summary>
internal sealed class Schema
{
    private readonly Dictionary<Declaration, string> _names;
    private readonly ILookup<ExtensibleType, ExtensibleType> _extensions;
    private readonly ILookup<Entity?, SubtypeConstraint> _constraints;

    public Schema(
        SchemaSyntax syntax,
        IReadOnlyList<(Declaration Declaration, string Name)> declarations,
        IReadOnlyList<SchemaSyntax> interfaced
    )
    {
        Syntax = syntax;
        Interfaced = interfaced;
        _names = declarations.ToDictionary(pair => pair.Declaration, pair => pair.Name);
        Declarations = [.. declarations.Select(pair => pair.Declaration)];
        Types = [.. Declarations.OfType<TypeDeclaration>()];
        _extensions = Types
            .OfType<ExtensibleType>()
            .SelectMany(type => type.Bases.Skip(1), (type, basis) => (type, basis))
            .ToLookup(pair => pair.basis, pair => pair.type);
        _constraints = Declarations.OfType<SubtypeConstraint>().ToLookup(constraint => constraint.Entity);
    }

    public string Name => Syntax.Name.Text;

    public SchemaSyntax Syntax { get; }

    /// <summary>The schemas that this one takes declarations from, directly or not.</summary>
    public IReadOnlyList<SchemaSyntax> Interfaced { get; }

    public IReadOnlyList<Declaration> Declarations { get; }

    /// <summary>Entities and types.</summary>
    public IReadOnlyList<TypeDeclaration> Types { get; }

    /// <summary>
    /// All names of the types that are renamed, or that share a name with another. Any other type has just its own.
    /// </summary>
    public required IReadOnlyList<QualifiedName> QualifiedNames { get; init; }

    public bool TakesFrom(Schema other) => Interfaced.Any(taken => ReferenceEquals(taken, other.Syntax));

    public bool Has(Declaration declaration) => _names.ContainsKey(declaration);

    /// <summary>The name in this schema, which AS may have changed. No two declarations share one.</summary>
    public string NameOf(Declaration declaration) => _names[declaration];

    public IReadOnlyList<string> ItemsOf(EnumerationType type) =>
        [
            .. Family(type)
                .Cast<EnumerationType>()
                .SelectMany(part => part.OwnItems)
                .Distinct(StringComparer.OrdinalIgnoreCase),
        ];

    public IReadOnlyList<TypeDeclaration> MembersOf(SelectType type) =>
        [.. Family(type).Cast<SelectType>().SelectMany(part => part.OwnMembers).Distinct()];

    public IEnumerable<SubtypeConstraint> ConstraintsOf(Entity entity) =>
        _constraints[entity].Prepend(entity.OwnConstraint);

    /// <summary>
    /// An extensible type has the values of the types that it is based on, and of those that are based on it.
    /// </summary>
    private IEnumerable<ExtensibleType> Family(ExtensibleType type) => type.Bases.Reverse().Concat(_extensions[type]);
}
