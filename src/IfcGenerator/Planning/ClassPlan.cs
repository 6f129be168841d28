using ExpressParser.Model;

namespace IfcGenerator.Planning;

/// <summary>A property of an entity's class, for the declaration of an attribute that was in force where it was made.</summary>
internal sealed record Property(string Name, string Type, EntityAttribute Attribute, bool IsRequired, bool Hides);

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
        foreach (
            EntityAttribute attribute in Added.SelectMany(added => added.Attributes).Select(entity.InForce).Distinct()
        )
        {
            if (PropertyFor(attribute, names) is { } property)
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

    /// <summary>C# cannot drop <c>required</c> in a subclass, so where an entity derives such an attribute a constructor sets the rest.</summary>
    public bool DerivesRequired =>
        All.Any(property => property.IsRequired && Entity.InForce(property.Attribute).Kind == AttributeKind.Derived);

    private IEnumerable<Property> Inherited => Parent?.All ?? [];

    private Property? PropertyFor(EntityAttribute attribute, NamePool names)
    {
        string type = TypeOf(attribute);
        List<Property> earlier = [.. Inherited.Where(property => property.Attribute.Original == attribute.Original)];
        bool isRequired =
            attribute is { Kind: AttributeKind.Explicit, IsOptional: false }
            && !earlier.Exists(property => property.IsRequired);
        if (
            earlier.FindLast(property =>
                property.Attribute.Name.Equals(attribute.Name, StringComparison.OrdinalIgnoreCase)
            ) is
            { } same
        )
        {
            // A required member cannot be hidden. It keeps its wider type, and the model checks the narrower one when it is set.
            bool staysInherited = same.IsRequired || same.Type == type || same.Name == _plan.NameOf(Entity);
            return staysInherited ? null : new Property(same.Name, type, attribute, isRequired, Hides: true);
        }

        string name = Identifiers.Pascal(attribute.Name);
        bool isAmbiguous = All.Any(property => property.Name == name);
        return new Property(
            names.Take(isAmbiguous ? _plan.NameOf(attribute.Owner) + name : name, "Value"),
            type,
            attribute,
            isRequired,
            Hides: false
        );
    }

    /// <summary>A derivation may give <c>?</c>, and a single inverse may have no instance, so both can be null.</summary>
    private string TypeOf(EntityAttribute attribute) =>
        (attribute.Kind, attribute.Type) switch
        {
            (AttributeKind.Explicit, var type) => _plan.TypeName(type) + (attribute.IsOptional ? "?" : ""),
            (var kind, AggregateType aggregate) =>
                $"IReadOnlyList<{_plan.ElementName(aggregate)}>{(kind == AttributeKind.Derived ? "?" : "")}",
            (_, var type) => _plan.TypeName(type) + "?",
        };
}
