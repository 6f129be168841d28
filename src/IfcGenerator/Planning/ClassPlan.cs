using ExpressParser.Model;

namespace IfcGenerator.Planning;

/// <summary>
/// A property of an entity's class. Its attribute is as the entity of that class declares or inherits it.
/// </summary>
internal sealed record Property(string Name, string Type, EntityAttribute Attribute, bool IsRequired, bool Hides)
{
    public bool IsNullable => Type.EndsWith('?');
}

/// <summary>
/// Maps an entity to a class. The class extends that of the first supertype, and repeats the properties of the others,
/// because C# has single inheritance.
/// </summary>
internal sealed class ClassPlan
{
    private static readonly string[] ReservedMembers =
    [
        .. NamePool.ObjectMembers,
        .. SchemaPlan.OwnNames,
        "Model",
        "InstanceId",
        "SourceLine",
        "EntityType",
        "EntityName",
        "RecordValues",
        "GetValue",
        "SetValue",
        "As",
        "InView",
        "GetRecordText",
        "GetReferrers",
        "ReadAttribute",
        "WriteAttribute",
    ];

    private readonly SchemaPlan _plan;

    public ClassPlan(SchemaPlan plan, Entity entity, ClassPlan? parent)
    {
        _plan = plan;
        Entity = entity;
        Parent = parent;
        Added = [.. entity.Lineage.Except(parent?.Entity.Lineage ?? [])];
        var names = new NamePool([
            plan.NameOf(entity),
            .. ReservedMembers,
            .. Inherited.Select(property => property.Name),
        ]);
        IEnumerable<EntityAttribute> declared = Added.SelectMany(added => added.Attributes);
        foreach (EntityAttribute attribute in declared.Select(entity.InForce).Distinct())
        {
            Property? property = PropertyFor(attribute, names);
            if (property is not null)
            {
                Own.Add(property);
            }
        }
    }

    public Entity Entity { get; }

    public ClassPlan? Parent { get; }

    /// <summary>The entity, and those of its supertypes that the base class does not cover.</summary>
    public IReadOnlyList<Entity> Added { get; }

    public List<Property> Own { get; } = [];

    public IEnumerable<Property> All => Inherited.Concat(Own);

    /// <summary>
    /// C# cannot drop <c>required</c> in a subclass, so where an entity derives such an attribute a constructor sets
    /// the rest.
    /// </summary>
    public bool DerivesRequired => RequiredOfKind(AttributeKind.Derived).Any();

    /// <summary>What that constructor sets.</summary>
    public IEnumerable<Property> RequiredAndStored => RequiredOfKind(AttributeKind.Explicit);

    private IEnumerable<Property> Inherited => Parent?.All ?? [];

    private IEnumerable<Property> RequiredOfKind(AttributeKind kind) =>
        All.Where(property => property.IsRequired && Entity.InForce(property.Attribute).Kind == kind);

    /// <summary>Null where an inherited property serves.</summary>
    private Property? PropertyFor(EntityAttribute attribute, NamePool names)
    {
        string type = TypeOf(attribute);
        List<Property> earlier = [.. Inherited.Where(property => property.Attribute.Original == attribute.Original)];
        bool isMandatory = attribute is { Kind: AttributeKind.Explicit, IsOptional: false };
        bool isRequired = isMandatory && !earlier.Exists(property => property.IsRequired);
        Property? namesake = earlier.FindLast(property => property.Attribute.IsNamed(attribute.Name));
        if (namesake is not null)
        {
            // A required member cannot be hidden. It keeps its wider type, and the model checks the narrower one when
            // it is set.
            bool staysInherited = namesake.IsRequired || namesake.Type == type || namesake.Name == _plan.NameOf(Entity);
            return staysInherited ? null : new Property(namesake.Name, type, attribute, isRequired, Hides: true);
        }

        string plainName = Identifiers.Pascal(attribute.Name);
        bool isAmbiguous = All.Any(property => property.Name == plainName);
        string wantedName = isAmbiguous ? _plan.NameOf(attribute.Owner) + plainName : plainName;
        return new Property(names.Take(wantedName, "Value"), type, attribute, isRequired, Hides: false);
    }

    /// <summary>
    /// A derivation may give <c>?</c>, and a single inverse may have no instance, so both can be null.
    /// </summary>
    private string TypeOf(EntityAttribute attribute) =>
        attribute switch
        {
            { Kind: AttributeKind.Explicit, IsOptional: false } => _plan.TypeName(attribute.Type),
            { Kind: AttributeKind.Derived, Type: AggregateType list } => $"IReadOnlyList<{_plan.ElementName(list)}>?",
            { Kind: AttributeKind.Inverse, Type: AggregateType list } => $"IReadOnlyList<{_plan.ElementName(list)}>",
            _ => _plan.TypeName(attribute.Type) + "?",
        };
}
