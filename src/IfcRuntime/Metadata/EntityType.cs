using IfcCodegen.CompilerServices;
using IfcCodegen.Storage;

namespace IfcCodegen.Metadata;

/// <summary>An ENTITY, or the combination of entities that a complex instance has.</summary>
public sealed class EntityType : NamedType
{
    /// <summary>The most entities that one complex instance may list. Real ones have about ten.</summary>
    internal const int MaxParts = 256;

    private readonly bool _isKnownCombination;
    private EntityType[]? _supertypes;
    private EntityType[]? _subtypes;
    private EntityShape? _shape;
    private RecordLayout? _layout;

    internal EntityType(StepSchema schema, int id, string name)
        : base(ExpressTypeKind.Entity, schema, id, name) { }

    internal EntityType(StepSchema schema, EntityType[] parts)
        : this(schema, Undeclared, string.Join('+', parts.Select(part => part.Name)))
    {
        _supertypes = parts;
        IsComplex = true;
        _isKnownCombination = parts.Length <= MaxParts && Array.TrueForAll(parts, part => part.IsKnown);
    }

    /// <summary>Whether an instance must also be of a subtype.</summary>
    public bool IsAbstract => Declaration.IsAbstract;

    /// <summary>
    /// Whether this is the type of a complex instance, <c>#1=(A()B());</c>. Its parts are its <see cref="Supertypes"/>.
    /// </summary>
    public bool IsComplex { get; }

    /// <inheritdoc/>
    public override bool IsKnown => _isKnownCombination || base.IsKnown;

    /// <summary>The direct supertypes.</summary>
    public IReadOnlyList<EntityType> Supertypes =>
        _supertypes ??= Array.ConvertAll(Declaration.SupertypeIds, Schema.EntityAt);

    /// <summary>The direct subtypes.</summary>
    public IReadOnlyList<EntityType> Subtypes =>
        _subtypes ??= [.. Schema.Types.OfType<EntityType>().Where(entity => entity.Supertypes.Contains(this))];

    /// <summary>Whether a ONEOF forbids an instance to be of two of the direct subtypes, whichever two they are.</summary>
    public bool HasExclusiveSubtypes
    {
        get
        {
            SubtypeConstraint[] constraints = Declaration.Constraints?.Invoke() ?? [];
            return Array.Exists(constraints, constraint => constraint.IsOneOfAll(Subtypes));
        }
    }

    /// <summary>
    /// All attributes, inherited ones too, each as its most specific declaration. Those of a record come first, in its
    /// order.
    /// </summary>
    public IReadOnlyList<EntityAttribute> Attributes => Shape.Attributes;

    internal EntityShape Shape => _shape ??= new EntityShape(this);

    internal RecordLayout Layout => _layout ??= RecordLayout.Of(this);

    private protected override IEnumerable<NamedType> Parents => Supertypes;

    /// <summary>
    /// Finds an attribute by its name in any letter case, or by the name that it had before it was RENAMED.
    /// Where two supertypes have the same name, <c>entity.attribute</c> tells them apart.
    /// </summary>
    public EntityAttribute? FindAttribute(string name) => Shape.Named(name);

    /// <summary>
    /// A new instance with no attribute set, for code that learns the entity at run time. It is in no model until it is
    /// added to one.
    /// </summary>
    /// <exception cref="InvalidOperationException">The entity is abstract, or is not of its schema.</exception>
    public StepEntity CreateInstance()
    {
        if (!IsKnown)
        {
            throw new InvalidOperationException($"{Schema} has no entity {Name}.");
        }

        if (IsAbstract)
        {
            throw new InvalidOperationException($"{Name} is abstract. Create one of its subtypes.");
        }

        return OwnedRecord.Blank(this).Entity;
    }

    internal EntityAttribute? AttributeWithId(int id) => Array.Find(Shape.Attributes, attribute => attribute.Id == id);
}
