using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings;

/// <summary>Moves products from one place of the spatial structure to another, without moving them in space.</summary>
internal static class StoreyAssignment
{
    public static void Assign(ModelEdit edit, List<StepEntity> elements, StepEntity given)
    {
        IfcSpatialStructureElement place =
            edit.Own(given) as IfcSpatialStructureElement
            ?? throw new ArgumentException($"{given} is no storey, space or other part of the spatial structure.");
        IfcRelContainedInSpatialStructure? containment = place.ContainsElements is [var first, ..] ? first : null;
        IfcRelAggregates? aggregation = place.IsDecomposedBy is [var firstAggregation, ..] ? firstAggregation : null;
        foreach (StepEntity element in elements)
        {
            IfcProduct product = AsMovable(element, place);
            if (product is IfcSpace && Hierarchy.WholeOf(product) != place)
            {
                foreach (IfcRelAggregates old in product.Decomposes.ToList())
                {
                    edit.Leave(old, old.RelatedObjects, product);
                }

                aggregation ??= edit.AddRooted(
                    new IfcRelAggregates
                    {
                        GlobalId = edit.Core.NewGlobalId(),
                        RelatingObject = place,
                        RelatedObjects = [],
                    },
                    product
                );
                aggregation.RelatedObjects.Add(product);
                PlacementRebasing.Rebase(edit, product, place);
            }
            else if (product is not IfcSpace && Hierarchy.ContainerOf(product) != place)
            {
                foreach (IfcRelContainedInSpatialStructure old in product.ContainedInStructure.ToList())
                {
                    edit.Leave(old, old.RelatedElements, product);
                }

                containment ??= edit.AddRooted(
                    new IfcRelContainedInSpatialStructure
                    {
                        GlobalId = edit.Core.NewGlobalId(),
                        RelatingStructure = place,
                        RelatedElements = [],
                    },
                    product
                );
                containment.RelatedElements.Add(product);
                PlacementRebasing.Rebase(edit, product, place);
            }
        }
    }

    private static IfcProduct AsMovable(StepEntity element, IfcSpatialStructureElement place)
    {
        if (element is IfcSpace space)
        {
            if (space == place || Hierarchy.Above(place).Contains(space))
            {
                throw new ArgumentException($"{space} cannot lie in itself.");
            }

            return space;
        }

        if (element is not IfcProduct product || product is IfcSpatialElement)
        {
            throw new ArgumentException($"{element} is no element or space, and cannot be put on a storey.");
        }

        // Exporters contain some parts on their own too. Those are moved, since their container counts first.
        bool followsAnother =
            product is IfcFeatureElement or IfcPort
            || (Hierarchy.ContainerOf(product) is null && Hierarchy.WholeOf(product) is IfcElement);
        if (followsAnother)
        {
            throw new ArgumentException($"{product} lies where its whole or host does. Assign that one.");
        }

        return product;
    }
}
