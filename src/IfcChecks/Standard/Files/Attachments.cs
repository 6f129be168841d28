using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Standard.Files;

/// <summary>
/// Tells what a record is attached to. A style, a layer or a map conversion refers to its subject and not the other way
/// round, and is in use if its subject is.
/// </summary>
internal sealed class Attachments
{
    /// <summary>The inverses that lead from a subject to its attachments, on whichever entity has them.</summary>
    private static readonly HashSet<string> InverseNames =
    [
        "ApprovedResources",
        "ExternalReferenceForResources",
        "HasApprovals",
        "HasColours",
        "HasConstraints",
        "HasCoordinateOperation",
        "HasExternalReference",
        "HasExternalReferences",
        "HasProperties",
        "HasRepresentation",
        "HasShapeAspects",
        "HasSubContexts",
        "HasTextures",
        "IsPointedTo",
        "IsPointer",
        "IsRelatedBy",
        "IsRelatedWith",
        "LayerAssignment",
        "LayerAssignments",
        "PropertiesForConstraint",
        "PropertyDependsOn",
        "PropertyForDependance",
        "Relates",
        "RelatesTo",
        "StyledByItem",
        "WellKnownText",
    ];

    /// <summary>
    /// Attachments that buildingSMART's service overlooks, although nothing but an inverse can lead to them.
    /// </summary>
    private static readonly HashSet<string> OverlookedInverseNames = ["ClassifiedAs", "HasTexCoords", "HasTextureMaps"];

    private readonly List<EntityAttribute> _inverses;
    private readonly Dictionary<EntityType, List<EntityAttribute>> _inversesByAttachment = [];

    public Attachments(StepModel model)
    {
        IEnumerable<EntityAttribute> attributes = PossibleSubjects(model).SelectMany(type => type.Attributes);
        _inverses = [.. attributes.Where(LeadsToAttachments).Distinct()];
    }

    public IEnumerable<StepEntity> SubjectsOf(StepEntity record) =>
        SubjectsByInverse(record).Concat(SubjectsOfProperties(record));

    /// <summary>
    /// The entities that the file uses, since loading all of a schema takes longer than a small file.
    /// </summary>
    private static IEnumerable<EntityType> PossibleSubjects(StepModel model)
    {
        List<NamedType?> used = [.. model.CountByEntity().Keys.Select(model.Schema.FindType)];

        // The name of a complex instance is not that of an entity.
        return used.Contains(null) ? model.Schema.Types.OfType<EntityType>() : used.OfType<EntityType>();
    }

    /// <summary>IFC2X3 has no inverse for the properties of a material or a profile.</summary>
    private static List<StepEntity> SubjectsOfProperties(StepEntity record)
    {
        if (record.IsA("IfcMaterialProperties"))
        {
            return record.Linked("Material");
        }

        return record.IsA("IfcProfileProperties") ? record.Linked("ProfileDefinition") : [];
    }

    private IEnumerable<StepEntity> SubjectsByInverse(StepEntity record)
    {
        foreach (EntityAttribute inverse in InversesTo(record.EntityType))
        {
            foreach (StepEntity subject in record.Linked(inverse.InverseOf!.Name))
            {
                if (subject.EntityType.Is(inverse.DeclaringEntity))
                {
                    yield return subject;
                }
            }
        }
    }

    private static bool LeadsToAttachments(EntityAttribute attribute) =>
        attribute.Kind == AttributeKind.Inverse
        && (InverseNames.Contains(attribute.Name) || OverlookedInverseNames.Contains(attribute.Name));

    private static EntityType AttachmentOf(EntityAttribute inverse) =>
        (EntityType)(inverse.Type is AggregateType set ? set.ElementType : inverse.Type);

    private List<EntityAttribute> InversesTo(EntityType type)
    {
        if (!_inversesByAttachment.TryGetValue(type, out List<EntityAttribute>? inverses))
        {
            inverses = _inverses.FindAll(inverse => type.Is(AttachmentOf(inverse)));
            _inversesByAttachment.Add(type, inverses);
        }

        return inverses;
    }
}
