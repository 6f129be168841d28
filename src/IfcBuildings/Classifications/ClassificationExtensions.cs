using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings;

/// <summary>
/// Reads the classifications of an object, type or material of any release. Broken records are left out, and listed by
/// <see cref="QueryProblems.GetQueryProblems"/>.
/// </summary>
public static class ClassificationExtensions
{
    /// <summary>Its own classifications, then those of its type in the systems where it has none.</summary>
    /// <exception cref="ArgumentException">The instance is in no model.</exception>
    public static IReadOnlyList<ClassificationItem> GetClassifications(this StepEntity element)
    {
        StepEntity core = element.InCore();
        List<ClassificationItem> items = [.. DefinitionsOf(core).Select(definition => Describe(definition, element))];
        HashSet<string?> ownSystems = [.. items.Select(item => item.System)];
        foreach (StepEntity definition in DefinitionsOf(Hierarchy.TypeOf(core)))
        {
            ClassificationItem inherited = Describe(definition, element);
            if (!ownSystems.Contains(inherited.System))
            {
                items.Add(inherited with { IsFromType = true });
            }
        }

        return items;
    }

    internal static IEnumerable<IfcRelAssociatesClassification> AssociationsOf(StepEntity? core) =>
        core switch
        {
            IfcObjectDefinition owner => owner.HasAssociations.OfType<IfcRelAssociatesClassification>(),
            IfcPropertyDefinition owner => owner.HasAssociations.OfType<IfcRelAssociatesClassification>(),
            _ => [],
        };

    /// <param name="definition">A reference, system or notation of the core view.</param>
    /// <param name="asker">The instance in whose schema the answer is.</param>
    internal static ClassificationItem Describe(StepEntity definition, StepEntity asker)
    {
        var item = new ClassificationItem(definition.Beside(asker));
        return definition switch
        {
            IfcClassificationReference reference => WithReference(item, reference),
            IfcClassification system => item with { System = NameOf(system) },
            IfcClassificationNotation notation => item with { Code = CodeOf(notation) },
            _ => item,
        };
    }

    private static IEnumerable<StepEntity> DefinitionsOf(StepEntity? core)
    {
        List<StepEntity> found =
        [
            .. AssociationsOf(core).ReadEach(static relation => (StepEntity)relation.RelatingClassification),
        ];
        if (core is IfcMaterialDefinition definition)
        {
            // The reference may be to a document or library, which the core lacks, so it is read late-bound.
            IEnumerable<StepEntity> references = definition.HasExternalReferences.ReadEach(ReferenceOf);
            found.AddRange(references.OfType<IfcClassificationReference>());
        }

        if (core is IfcMaterial material)
        {
            found.AddRange(
                material.ClassifiedAs.ReadLists(static relation => relation.MaterialClassifications).Cast<StepEntity>()
            );
        }

        return found.Distinct();
    }

    private static StepEntity ReferenceOf(IfcExternalReferenceRelationship relation)
    {
        StepValue reference = relation.GetValue(nameof(relation.RelatingReference));
        return reference.Kind == StepValueKind.Entity ? reference.AsEntity().InCore() : relation.RelatingReference;
    }

    private static ClassificationItem WithReference(ClassificationItem item, IfcClassificationReference reference)
    {
        List<string> parentCodes = [];
        HashSet<IfcClassificationReference> seen = [reference];
        IfcClassificationReferenceSelect? source = SourceOf(reference);
        while (source is IfcClassificationReference parent && !seen.Contains(parent))
        {
            seen.Add(parent);
            if (CodeOf(parent) is string code)
            {
                parentCodes.Add(code);
            }

            source = SourceOf(parent);
        }

        return item with
        {
            System = source is IfcClassification system ? NameOf(system) : null,
            Code = CodeOf(reference),
            Name = reference.Read(static reference => reference.Name?.Value),
            Location = reference.Read(static reference => reference.Location?.Value),
            ParentCodes = parentCodes,
        };
    }

    private static IfcClassificationReferenceSelect? SourceOf(IfcClassificationReference reference) =>
        reference.Read(static reference => reference.ReferencedSource);

    private static string? NameOf(IfcClassification system) => system.Read(static system => system.Name.Value);

    private static string? CodeOf(IfcClassificationReference reference) =>
        reference.Read(static reference => reference.Identification?.Value);

    /// <summary>A notation of IFC2X3 is its facets written one after another.</summary>
    private static string CodeOf(IfcClassificationNotation notation)
    {
        List<IfcClassificationNotationFacet> facets = notation.ReadList(static notation => notation.NotationFacets);
        return string.Concat(facets.ReadEach(static facet => facet.NotationValue.Value));
    }
}
