using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>Inverse attributes of which one must have a member, as an opening needs an element to void.</summary>
internal sealed class RequiredHolder(EntityAttribute[] inverses)
{
    /// <summary>The inverses that a WHERE rule demands although their bounds do not.</summary>
    private static readonly (string Entity, string[] Inverses)[] DemandedByRules =
    [
        ("IfcGridAxis", ["PartOfU", "PartOfV", "PartOfW"]),
        ("IfcWallElementedCase", ["IsDecomposedBy"]),
        ("IfcSlabElementedCase", ["IsDecomposedBy"]),
        ("IfcDoorLiningProperties", ["DefinesType"]),
        ("IfcDoorPanelProperties", ["DefinesType"]),
        ("IfcWindowLiningProperties", ["DefinesType"]),
        ("IfcWindowPanelProperties", ["DefinesType"]),
        ("IfcMove", ["OperatesOn"]),
        ("IfcDocumentReference", ["ReferenceToDocument"]),
    ];

    /// <param name="isOf">Whether the entity is the one of a name, or a subtype.</param>
    /// <param name="attributes">All attributes of the entity.</param>
    public static RequiredHolder[] Of(Func<string, bool> isOf, IReadOnlyList<EntityAttribute> attributes)
    {
        EntityAttribute[] inverses = [.. attributes.Where(attribute => attribute.Kind == AttributeKind.Inverse)];
        List<RequiredHolder> holders =
        [
            .. inverses.Where(IsMandatory).Select(inverse => new RequiredHolder([inverse])),
        ];
        foreach ((string entity, string[] names) in DemandedByRules)
        {
            EntityAttribute[] named = Array.FindAll(inverses, inverse => names.Contains(inverse.Name));
            if (isOf(entity) && named.Length > 0)
            {
                holders.Add(new RequiredHolder(named));
            }
        }

        return [.. holders];
    }

    /// <summary>Whether a record of an entity can be such a holder.</summary>
    public bool Accepts(EntityType referrer) =>
        Array.Exists(inverses, inverse => referrer.Is((NamedType)SubjectAttributes.ElementTypeOf(inverse.Type)));

    /// <summary>The holders that a record has.</summary>
    public IEnumerable<StepEntity> Of(StepEntity record) => inverses.SelectMany(inverse => record.Linked(inverse.Name));

    private static bool IsMandatory(EntityAttribute inverse) =>
        inverse.Type is not AggregateType aggregate || aggregate.LowerBound > 0;
}
