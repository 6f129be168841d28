using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>
/// Hangs a product into the spatial structure. It leaves the relationship that held it, and joins the first of its new
/// place, which is added if there is none.
/// </summary>
internal static class SpatialLinks
{
    public static void MakePart(ModelEdit edit, IfcProduct part, IfcObjectDefinition whole)
    {
        foreach (IfcRelAggregates old in part.Decomposes.ToList())
        {
            edit.Leave(old, old.RelatedObjects, part);
        }

        if (whole.IsDecomposedBy is [var existing, ..])
        {
            existing.RelatedObjects.Add(part);
            return;
        }

        var aggregation = new IfcRelAggregates
        {
            GlobalId = edit.Core.NewGlobalId(),
            RelatingObject = whole,
            RelatedObjects = [part],
        };
        edit.AddRooted(aggregation, part);
    }

    public static void Contain(ModelEdit edit, IfcProduct element, IfcSpatialStructureElement place)
    {
        foreach (IfcRelContainedInSpatialStructure old in element.ContainedInStructure.ToList())
        {
            edit.Leave(old, old.RelatedElements, element);
        }

        if (place.ContainsElements is [var existing, ..])
        {
            existing.RelatedElements.Add(element);
            return;
        }

        var containment = new IfcRelContainedInSpatialStructure
        {
            GlobalId = edit.Core.NewGlobalId(),
            RelatingStructure = place,
            RelatedElements = [element],
        };
        edit.AddRooted(containment, element);
    }
}
