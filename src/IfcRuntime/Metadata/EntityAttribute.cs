using System.Diagnostics.CodeAnalysis;
using IfcCodegen.CompilerServices;

namespace IfcCodegen.Metadata;

/// <summary>Where an attribute's value comes from.</summary>
public enum AttributeKind
{
    /// <summary>The record holds it.</summary>
    Explicit,

    /// <summary>The schema computes it.</summary>
    Derived,

    /// <summary>It lists the instances that refer to this one.</summary>
    Inverse,
}

/// <summary>An attribute as one entity declares or redeclares it.</summary>
[SuppressMessage("Naming", "CA1711", Justification = "EXPRESS calls it an attribute.")]
public sealed class EntityAttribute
{
    private readonly int _declaringId;
    private readonly StepSchema _schema;

    internal EntityAttribute(
        StepSchema schema,
        int declaringId,
        int id,
        AttributeKind kind,
        string name,
        ExpressType type
    )
    {
        _schema = schema;
        _declaringId = declaringId;
        Id = id;
        Kind = kind;
        Name = name;
        Type = type;
    }

    /// <summary>The name as the schema spells it.</summary>
    public string Name { get; }

    /// <summary>Where the value comes from.</summary>
    public AttributeKind Kind { get; }

    /// <summary>The declared type.</summary>
    public ExpressType Type { get; }

    /// <summary>Whether a record may leave the attribute unset.</summary>
    public bool IsOptional { get; internal init; }

    /// <summary>The entity whose declaration this is.</summary>
    public EntityType DeclaringEntity => _schema.EntityAt(_declaringId);

    /// <summary>For an inverse, the attribute that refers to the instance.</summary>
    public EntityAttribute? InverseOf =>
        Kind == AttributeKind.Inverse ? ReferringEntity.AttributeWithId(ReferringAttributeId) : null;

    /// <summary>Shared by an attribute and its redeclarations.</summary>
    internal int Id { get; }

    internal ValueBody? Derivation { get; init; }

    /// <summary>Where the derivation calculates a number, the same without the attribute's type on its result.</summary>
    internal NumberBody? NumberDerivation { get; init; }

    internal int ReferringAttributeId { get; init; }

    internal EntityType ReferringEntity => (EntityType)(Type.Element ?? Type);

    /// <summary>The declaring entity and the name, as in <c>IfcRoot.Name</c>.</summary>
    public override string ToString() => $"{DeclaringEntity.Name}.{Name}";
}
