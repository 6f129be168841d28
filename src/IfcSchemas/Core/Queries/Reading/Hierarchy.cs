using System.Collections.Generic;
using System.Linq;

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

    /// <summary>The first of <see cref="Above"/> that is of a type. A real hierarchy costs it no allocation.</summary>
    public static T? NearestAbove<T>(StepEntity entity)
        where T : IfcObjectDefinition
    {
        // Only a cycle or an unusually deep hierarchy goes on for longer, and needs a record of what was seen.
        const int UsualDepth = 16;
        var current = entity as IfcObjectDefinition;
        for (int depth = 0; depth < UsualDepth; depth++)
        {
            current = current is null ? null : ParentOf(current);
            if (current is null || current == entity)
            {
                return null;
            }

            if (current is T found)
            {
                return found;
            }
        }

        return Above(entity).OfType<T>().FirstOrDefault();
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
