using IfcCodegen.Core;
using IfcCodegen.Core.Reading;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings;

/// <summary>
/// Gives objects and types one code of a classification system, and adds the code and system where needed.
/// </summary>
internal static class ClassificationAssignment
{
    private static readonly EntityAttribute Identification = CoreAttributes.Of<IfcExternalReference>(
        nameof(IfcExternalReference.Identification)
    );

    public static void Assign(ModelEdit edit, List<StepEntity> elements, string system, string? code, string? name)
    {
        IfcClassificationReference? reference = code is null ? null : ReferenceFor(edit, system, code, name);
        IfcRelAssociatesClassification? association = reference?.ClassificationRefForObjects is [var first, ..]
            ? first
            : null;
        foreach (StepEntity element in elements)
        {
            IfcObjectDefinition owner =
                element as IfcObjectDefinition
                ?? throw new ArgumentException($"{element} is no object or type, and cannot be classified here.");
            bool hasCode = LeaveOtherCodes(edit, owner, system, code);
            if (reference is not null && !hasCode)
            {
                association ??= edit.AddRooted(
                    new IfcRelAssociatesClassification
                    {
                        GlobalId = edit.Core.NewGlobalId(),
                        RelatingClassification = reference,
                        RelatedObjects = [],
                    },
                    owner
                );
                association.RelatedObjects.Add(owner);
            }
        }
    }

    /// <returns>Whether the owner has the code already.</returns>
    private static bool LeaveOtherCodes(ModelEdit edit, IfcObjectDefinition owner, string system, string? code)
    {
        bool hasCode = false;
        foreach (IfcRelAssociatesClassification relation in ClassificationExtensions.AssociationsOf(owner).ToList())
        {
            var definition = (StepEntity?)relation.Read(static relation => relation.RelatingClassification);
            ClassificationItem? item = definition is null ? null : ClassificationExtensions.Describe(definition, owner);

            // A relationship to the system itself declares it for a project, and is no code.
            if (item?.System != system || definition is IfcClassification)
            {
                continue;
            }

            if (code is not null && item.Code == code)
            {
                hasCode = true;
            }
            else
            {
                edit.Leave(relation, relation.RelatedObjects, owner);
            }
        }

        return hasCode;
    }

    private static IfcClassificationReference ReferenceFor(ModelEdit edit, string system, string code, string? name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(code);
        foreach (
            IfcClassificationReference known in edit
                .Core.FindBy(Identification, code)
                .OfType<IfcClassificationReference>()
        )
        {
            if (ClassificationExtensions.Describe(known, known).System == system)
            {
                return known;
            }
        }

        ValueLimits.CheckLabel(code, edit.Release);
        var reference = new IfcClassificationReference
        {
            Identification = code,
            ReferencedSource = SystemNamed(edit, system),
        };
        if (name is not null)
        {
            ValueLimits.CheckLabel(name, edit.Release);
            reference.Name = name;
        }

        return (IfcClassificationReference)edit.Own(reference);
    }

    private static IfcClassification SystemNamed(ModelEdit edit, string name)
    {
        IfcClassification? known = edit
            .Core.All<IfcClassification>()
            .FirstOrDefault(system => system.GetValue(nameof(system.Name)) == name);
        if (known is not null)
        {
            return known;
        }

        ValueLimits.CheckLabel(name, edit.Release);
        var system = new IfcClassification { Name = name };
        var inRelease = (EntityType)edit.Release.FindType(nameof(IfcClassification))!;

        // IFC2X3 demands a source and an edition, which the caller has not given.
        if (!inRelease.FindAttribute(nameof(system.Source))!.IsOptional)
        {
            system.Source = "";
            system.Edition = "";
        }

        return system;
    }
}
