using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Finds the surface colour that a file gives an item or a material.</summary>
internal static class StyleReader
{
    public static Colour? ColourOf(IfcRepresentationItem item) => First(item.StyledByItem, FromStyledItem);

    /// <summary>
    /// An item's colour, or else that of its first operand: exporters often style the solid that is cut, and not the
    /// result.
    /// </summary>
    public static Colour? ColourOfItemOrOperand(IfcRepresentationItem item, ShapeContext context)
    {
        Colour? own = ColourOf(item);
        if (own is not null || !context.MayGuess)
        {
            return own;
        }

        IfcRepresentationItem? current = FirstOperandOf(item);
        for (int depth = 1; current is not null && depth < ShapeContext.MaxNesting; depth++)
        {
            if (ColourOf(current) is { } colour)
            {
                context.NoteGuess(item, "It has no style, and takes the colour of its first operand.");
                return colour;
            }

            current = FirstOperandOf(current);
        }

        return null;
    }

    /// <summary>
    /// The colour of a product's material, or else of its type's. Of several materials, the first that has one counts.
    /// </summary>
    public static Colour? MaterialColourOf(IfcObject product) =>
        FromAssociations(product) ?? First(product.IsTypedBy, typing => FromAssociations(typing.RelatingType));

    /// <summary>A palette's tag for each face that the set's colour map covers.</summary>
    public static int[] FaceTagsOf(IfcTessellatedFaceSet set, FacePalette palette, ShapeContext context)
    {
        try
        {
            IReadOnlyList<IfcIndexedColourMap> maps = set.HasColours;
            return maps.Count == 0 ? [] : FaceTagsOf(maps[0], palette);
        }
        catch (Exception exception) when (exception is StepAttributeException or GeometryException)
        {
            context.Report(set, exception, "The faces' colours are left out.");
            return [];
        }
    }

    private static IfcRepresentationItem? FirstOperandOf(IfcRepresentationItem item) =>
        item switch
        {
            IfcBooleanResult result => result.FirstOperand as IfcRepresentationItem,
            IfcCsgSolid solid => solid.TreeRootExpression as IfcRepresentationItem,
            _ => null,
        };

    private static int[] FaceTagsOf(IfcIndexedColourMap map, FacePalette palette)
    {
        double transparency = 1 - (map.Opacity?.Value ?? 1);
        IList<IList<IfcNormalisedRatioMeasure>> colours = map.Colours.ColourList;
        IList<IfcPositiveInteger> numbers = map.ColourIndex;
        var tags = new int[numbers.Count];
        for (int face = 0; face < tags.Length; face++)
        {
            long number = numbers[face].Value;
            bool isListed = number >= 1 && number <= colours.Count;
            if (!isListed || colours[(int)number - 1] is not [var red, var green, var blue])
            {
                throw new GeometryException(FormattableString.Invariant($"Its list has no colour {number}."), map);
            }

            tags[face] = palette.TagOf(ColourOf(red.Value, green.Value, blue.Value, transparency));
        }

        return tags;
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
            IfcMaterial single => First(StyledItemsOf(single), FromStyledItem),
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

    private static IEnumerable<IfcStyledItem> StyledItemsOf(IfcMaterial material)
    {
        IEnumerable<IfcRepresentation> looks = material.HasRepresentation.SelectMany(owner => owner.Representations);
        return looks.SelectMany(look => look.Items).OfType<IfcStyledItem>();
    }

    private static Colour? FromStyledItem(IfcStyledItem styled) => First(styled.Styles, FromStyle);

    private static Colour? FromStyle(object style) =>
        style switch
        {
            IfcPresentationStyleAssignment assignment => First(assignment.Styles, FromStyle),
            IfcSurfaceStyle surface => First(surface.Styles, FromStyle),
            IfcSurfaceStyleShading shading => FromShading(shading),
            _ => null,
        };

    private static Colour FromShading(IfcSurfaceStyleShading shading)
    {
        IfcColourRgb colour = shading.SurfaceColour;
        return ColourOf(colour.Red.Value, colour.Green.Value, colour.Blue.Value, shading.Transparency?.Value ?? 0);
    }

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
