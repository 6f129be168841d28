using IfcCodegen.Core;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>
/// Finds out whether a representation holds a solid or a surface. It stops at the first, and reads none.
/// </summary>
internal sealed class SolidSearch(ShapeContext context)
{
    private HashSet<IfcRepresentationMap>? _searchedMaps;

    /// <summary>A broken item may be a solid. It counts as one, so that meshing gets to it and reports it.</summary>
    public static bool MayHoldSolid(IfcRepresentation representation, ShapeContext context)
    {
        try
        {
            return new SolidSearch(context).FindsAny(representation.Items);
        }
        catch (Exception exception) when (exception is StepAttributeException or GeometryException)
        {
            return true;
        }
    }

    private bool FindsAny<T>(IList<T> items)
        where T : class
    {
        for (int i = 0; i < items.Count; i++)
        {
            if (Finds((IfcRepresentationItem)(object)items[i]))
            {
                return true;
            }
        }

        return false;
    }

    private bool Finds(IfcRepresentationItem item)
    {
        using ShapeContext.Nesting nesting = context.Enter(item);
        return item switch
        {
            IfcMappedItem mapped => FindsIn(mapped.MappingSource),
            IfcGeometricSet set => FindsAny(set.Elements),
            IfcAnnotationSurface annotation => Finds(annotation.Item),
            _ => ItemKinds.Of(item) == ItemKind.Meshed,
        };
    }

    // Each map is searched once, since nested ones can use each other billions of times.
    private bool FindsIn(IfcRepresentationMap map)
    {
        _searchedMaps ??= [];
        bool isNew = _searchedMaps.Add(map);
        return isNew && FindsAny(map.MappedRepresentation.Items);
    }
}
