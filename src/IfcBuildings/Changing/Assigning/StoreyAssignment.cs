using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings;

/// <summary>Moves products from one place of the spatial structure to another, without moving them in space.</summary>
internal static class StoreyAssignment
{
    public static void Assign(ModelEdit edit, List<StepEntity> elements, StepEntity given)
    {
        if (edit.Own(given) is not IfcSpatialStructureElement place)
        {
            throw new ArgumentException($"{given} is no storey, space or other part of the spatial structure.");
        }

        foreach (StepEntity element in elements)
        {
            IfcProduct product = AsMovable(element, place);

            // A space is a part of its place, and all else is contained in it.
            StepEntity? oldPlace = product is IfcSpace ? Hierarchy.WholeOf(product) : Hierarchy.ContainerOf(product);
            if (oldPlace == place)
            {
                continue;
            }

            if (product is IfcSpace)
            {
                SpatialLinks.MakePart(edit, product, place);
            }
            else
            {
                SpatialLinks.Contain(edit, product, place);
            }

            PlacementRebasing.Rebase(edit, product, place);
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
