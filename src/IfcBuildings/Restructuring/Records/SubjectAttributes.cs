using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>
/// Tells which attributes point at what their record is about. For relationships the schema's types say it. For the
/// other entities EXPRESS has no way to, so they are listed.
/// </summary>
internal static class SubjectAttributes
{
    /// <summary>
    /// The objects that a relationship offers to its subjects, as it may a material or a property set.
    /// </summary>
    private static readonly HashSet<string> OfferedObjects =
    [
        "RelatingType",
        "RelatingGroup",
        "RelatingActor",
        "RelatingContext",
        "RelatingPositioningElement",
        "TimeForTask",
    ];

    private static readonly (string Entity, string Attribute)[] Listed =
    [
        ("IfcAppliedValueRelationship", "ComponentOfTotal"),
        ("IfcApprovalActorRelationship", "Approval"),
        ("IfcApprovalPropertyRelationship", "ApprovedProperties"),
        ("IfcApprovalRelationship", "RelatingApproval"),
        ("IfcClassificationItem", "Notation"),
        ("IfcClassificationItemRelationship", "RelatedItems"),
        ("IfcConstraintAggregationRelationship", "RelatingConstraint"),
        ("IfcConstraintClassificationRelationship", "ClassifiedConstraint"),
        ("IfcConstraintRelationship", "RelatingConstraint"),
        ("IfcCoordinateOperation", "SourceCRS"),
        ("IfcCurrencyRelationship", "RelatingMonetaryUnit"),
        ("IfcDocumentInformationRelationship", "RelatingDocument"),
        ("IfcDraughtingCalloutRelationship", "RelatingDraughtingCallout"),
        ("IfcDraughtingCalloutRelationship", "RelatedDraughtingCallout"),
        ("IfcExternalReferenceRelationship", "RelatedResourceObjects"),
        ("IfcGeometricRepresentationSubContext", "ParentContext"),
        ("IfcIndexedColourMap", "MappedTo"),
        ("IfcIndexedTextureMap", "MappedTo"),
        ("IfcMaterialClassificationRelationship", "ClassifiedMaterial"),
        ("IfcMaterialDefinitionRepresentation", "RepresentedMaterial"),
        ("IfcMaterialProperties", "Material"),
        ("IfcMaterialRelationship", "RelatingMaterial"),
        ("IfcOrganizationRelationship", "RelatingOrganization"),
        ("IfcPresentationLayerAssignment", "AssignedItems"),
        ("IfcProfileProperties", "ProfileDefinition"),
        ("IfcPropertyConstraintRelationship", "RelatedProperties"),
        ("IfcPropertyDependencyRelationship", "DependingProperty"),
        ("IfcPropertyDependencyRelationship", "DependantProperty"),
        ("IfcReferencesValueDocument", "ReferencingValues"),
        ("IfcRelDefinesByTemplate", "RelatedPropertySets"),
        ("IfcResourceApprovalRelationship", "RelatedResourceObjects"),
        ("IfcResourceConstraintRelationship", "RelatedResourceObjects"),
        ("IfcShapeAspect", "PartOfProductDefinitionShape"),
        ("IfcStyledItem", "Item"),
        ("IfcTextureMap", "MappedTo"),
        ("IfcTimeSeriesReferenceRelationship", "ReferencedTimeSeries"),
        ("IfcWellKnownText", "CoordinateReferenceSystem"),
    ];

    /// <param name="isOf">Whether the attribute's entity is the one of a name, or a subtype.</param>
    /// <param name="attribute">The attribute.</param>
    public static bool Includes(Func<string, bool> isOf, EntityAttribute attribute)
    {
        // The annotations of IFC2X3 are styled items that stand in a representation and own their geometry.
        if (attribute.Kind != AttributeKind.Explicit || isOf("IfcAnnotationOccurrence"))
        {
            return false;
        }

        if (Array.Exists(Listed, listed => listed.Attribute == attribute.Name && isOf(listed.Entity)))
        {
            return true;
        }

        return isOf("IfcRelationship")
            && !OfferedObjects.Contains(attribute.Name)
            && HoldsObjectsOrRelationships(attribute.Type);
    }

    /// <summary>The type of an aggregate's elements at any depth, or else the type itself.</summary>
    public static ExpressType ElementTypeOf(ExpressType type) =>
        type is AggregateType aggregate ? ElementTypeOf(aggregate.ElementType) : type;

    private static bool HoldsObjectsOrRelationships(ExpressType type)
    {
        ExpressType element = ElementTypeOf(type);
        if (element is SelectType select)
        {
            return select.Members.Any(HoldsObjectsOrRelationships);
        }

        if (element is not EntityType entity)
        {
            return false;
        }

        bool Is(string name) => entity.Schema.FindType(name) is { } other && entity.Is(other);
        return entity.Name == "IfcRoot" || Is("IfcObjectDefinition") || Is("IfcRelationship");
    }
}
