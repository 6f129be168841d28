using System.Collections.Generic;

namespace IfcCodegen.Core.Reading;

/// <summary>Follows the relationships that put one object of the core view above another.</summary>
internal static class Hierarchy
{
    /// <summary>What an object lies in or belongs to, nearest first. A cycle ends where it closes.</summary>
    public static IEnumerable<IfcObjectDefinition> Above(StepEntity entity)
    {
        var current = entity as IfcObjectDefinition;
        HashSet<IfcObjectDefinition> seen = [];
        while (current is not null)
        {
            seen.Add(current);
            current = ParentOf(current);
            if (current is null || seen.Contains(current))
            {
                yield break;
            }

            yield return current;
        }
    }

    public static IfcObjectDefinition? ParentOf(IfcObjectDefinition child) =>
        ContainerOf(child) ?? WholeOf(child) ?? HostOf(child);

    /// <summary>The place that contains a product itself.</summary>
    public static IfcSpatialElement? ContainerOf(IfcObjectDefinition child) =>
        (child as IfcProduct)?.ContainedInStructure.ReadFirst(static relation => relation.RelatingStructure);

    /// <summary>
    /// What an object is aggregated into or nested in. IFC2X3 connects a port in place of nesting it.
    /// </summary>
    public static IfcObjectDefinition? WholeOf(IfcObjectDefinition part) =>
        part.Decomposes.ReadFirst(static relation => relation.RelatingObject)
        ?? part.Nests.ReadFirst(static relation => relation.RelatingObject)
        ?? (part as IfcPort)?.ContainedIn.ReadFirst(static relation => relation.RelatedElement);

    /// <summary>The element that a feature is on, or the opening that an element fills.</summary>
    public static IfcElement? HostOf(IfcObjectDefinition guest)
    {
        IfcElement? featured = guest switch
        {
            IfcFeatureElementSubtraction opening => opening.VoidsElements.ReadFirst(static relation =>
                relation.RelatingBuildingElement
            ),
            IfcFeatureElementAddition projection => projection.ProjectsElements.ReadFirst(static relation =>
                relation.RelatingElement
            ),
            IfcSurfaceFeature feature => feature.AdheresToElement.ReadFirst(static relation =>
                relation.RelatingElement
            ),
            _ => null,
        };
        return featured
            ?? (guest as IfcElement)?.FillsVoids.ReadFirst(static relation => relation.RelatingOpeningElement);
    }

    public static IEnumerable<IfcObjectDefinition> AggregatedPartsOf(IfcObjectDefinition whole) =>
        whole.IsDecomposedBy.ReadLists(static relation => relation.RelatedObjects);

    /// <summary>The products that a place contains itself.</summary>
    public static IEnumerable<IfcProduct> ContentsOf(IfcObjectDefinition place) =>
        place is IfcSpatialElement spatial
            ? spatial.ContainsElements.ReadLists(static relation => relation.RelatedElements)
            : [];

    public static IfcTypeObject? TypeOf(StepEntity occurrence) =>
        (occurrence as IfcObject)?.IsTypedBy.ReadFirst(static relation => relation.RelatingType);
}
