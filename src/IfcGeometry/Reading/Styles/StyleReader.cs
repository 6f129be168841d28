using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Finds the surface colour that a file gives an item or a material.</summary>
internal static class StyleReader
{
    public static Colour? ColourOf(IfcRepresentationItem item) => First(item.StyledByItem, FromStyledItem);

    /// <summary>The colour of a product's material, or else of its type's. Of several materials, the first that has one counts.</summary>
    public static Colour? MaterialColourOf(IfcObject product) =>
        FromAssociations(product) ?? First(product.IsTypedBy, typing => FromAssociations(typing.RelatingType));

    /// <summary>A palette's tag for each face that the set's colour map covers.</summary>
    public static int[] FaceTagsOf(IfcTessellatedFaceSet set, FacePalette palette, ShapeContext context)
    {
        try
        {
            if (set.HasColours is not [var map, ..])
            {
                return [];
            }

            double transparency = 1 - (map.Opacity?.Value ?? 1);
            IList<IList<IfcNormalisedRatioMeasure>> colours = map.Colours.ColourList;
            return
            [
                .. map.ColourIndex.Select(index =>
                    index.Value >= 1
                    && index.Value <= colours.Count
                    && colours[(int)index.Value - 1] is [var red, var green, var blue]
                        ? palette.TagOf(ColourOf(red.Value, green.Value, blue.Value, transparency))
                        : throw new GeometryException(
                            FormattableString.Invariant($"Its list has no colour {index.Value}."),
                            map
                        )
                ),
            ];
        }
        catch (Exception exception) when (exception is StepAttributeException or GeometryException)
        {
            context.Report(set, exception, "The faces' colours are left out.");
            return [];
        }
    }

    private static Colour ColourOf(double red, double green, double blue, double transparency) =>
        new(Math.Clamp(red, 0, 1), Math.Clamp(green, 0, 1), Math.Clamp(blue, 0, 1), Math.Clamp(transparency, 0, 1));

    private static Colour? FromAssociations(IfcObjectDefinition owner) =>
        First(owner.HasAssociations.OfType<IfcRelAssociatesMaterial>(), association =>
            FromMaterial(association.RelatingMaterial)
        );

    private static Colour? FromMaterial(IfcMaterialSelect? material) =>
        material switch
        {
            IfcMaterial single => First(
                single
                    .HasRepresentation.SelectMany(look => look.Representations)
                    .SelectMany(look => look.Items)
                    .OfType<IfcStyledItem>(),
                FromStyledItem
            ),
            IfcMaterialLayerSetUsage usage => FromMaterial(usage.ForLayerSet),
            IfcMaterialLayerSet set => First(set.MaterialLayers, FromMaterial),
            IfcMaterialLayer layer => FromMaterial(layer.Material),
            IfcMaterialProfileSetUsage usage => FromMaterial(usage.ForProfileSet),
            IfcMaterialProfileSet set => First(set.MaterialProfiles, FromMaterial),
            IfcMaterialProfile profile => FromMaterial(profile.Material),
            IfcMaterialConstituentSet set => First(set.MaterialConstituents ?? [], FromMaterial),
            IfcMaterialConstituent constituent => FromMaterial(constituent.Material),
            IfcMaterialList list => First(list.Materials, FromMaterial),
            _ => null,
        };

    private static Colour? FromStyledItem(IfcStyledItem styled) => First(styled.Styles, FromStyle);

    private static Colour? FromStyle(object style) =>
        style switch
        {
            IfcPresentationStyleAssignment assignment => First(assignment.Styles, FromStyle),
            IfcSurfaceStyle surface => First(surface.Styles, FromStyle),
            IfcSurfaceStyleShading { SurfaceColour: var colour } shading => ColourOf(
                colour.Red.Value,
                colour.Green.Value,
                colour.Blue.Value,
                shading.Transparency?.Value ?? 0
            ),
            _ => null,
        };

    private static Colour? First<T>(IEnumerable<T> candidates, Func<T, Colour?> colourOf)
    {
        foreach (T candidate in candidates)
        {
            if (colourOf(candidate) is { } colour)
            {
                return colour;
            }
        }

        return null;
    }
}
