using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>Gives bodies and materials one new surface style. Their other styles, such as hatching, stay.</summary>
internal sealed class Painter
{
    private readonly AuthoringEdit _edit;
    private readonly IfcStyleAssignmentSelect _style;

    public Painter(AuthoringEdit edit, IfcColourRgb colour, double transparency)
    {
        // In IFC2X3 only this kind of shading has a transparency.
        var shading = new IfcSurfaceStyleRendering
        {
            SurfaceColour = colour,
            Transparency = transparency,
            ReflectanceMethod = IfcReflectanceMethodEnum.NOTDEFINED,
        };
        var style = new IfcSurfaceStyle { Side = IfcSurfaceSide.BOTH, Styles = [shading] };
        _edit = edit;

        // IFC2X3 demands the assignment, IFC4 deprecates it, and IFC 4.3 has dropped it.
        _style = edit.IsIfc2x3 ? new IfcPresentationStyleAssignment { Styles = [style] } : style;
    }

    public void Paint(IfcProduct product)
    {
        IfcRepresentation body = product.Representation?.Representations.FirstOrDefault(representation =>
            representation.RepresentationIdentifier?.Value == ProjectContexts.BodyIdentifier
        ) ?? throw new ArgumentException($"{product} has no body to colour.");
        if (IsShared(product.Representation) || IsShared(body) || body.Items.Any(IsShared))
        {
            throw new ArgumentException($"{product} shares its body, so its colour would be another's too.");
        }

        foreach (IfcRepresentationItem item in body.Items)
        {
            if (item.StyledByItem is [var styled, ..])
            {
                Restyle(styled);
            }
            else
            {
                _edit.Edit.Own(new IfcStyledItem { Item = item, Styles = [_style] });
            }
        }
    }

    public void Paint(IfcMaterial material)
    {
        IfcMaterialDefinitionRepresentation? look = material.HasRepresentation is [var first, ..] ? first : null;
        IEnumerable<IfcRepresentationItem> items = look?.Representations.SelectMany(each => each.Items) ?? [];
        List<IfcStyledItem> coloured = [.. items.OfType<IfcStyledItem>().Where(item => item.Styles.Any(IsSurface))];
        if (coloured.Count > 0)
        {
            foreach (IfcStyledItem item in coloured)
            {
                Restyle(item);
            }

            return;
        }

        var representation = new IfcStyledRepresentation
        {
            ContextOfItems = _edit.Contexts.Body(),
            Items = [new IfcStyledItem { Styles = [_style] }],
        };
        if (look is not null)
        {
            look.Representations.Add(representation);
            return;
        }

        _edit.Edit.Own(
            new IfcMaterialDefinitionRepresentation
            {
                RepresentedMaterial = material,
                Representations = [representation],
            }
        );
    }

    private static bool IsShared(StepEntity record)
    {
        IEnumerable<StepEntity> users = record
            .GetReferrers()
            .Where(user => user is IfcProduct or IfcProductRepresentation or IfcRepresentation or IfcRepresentationMap);
        return users.Count() > 1;
    }

    private static bool IsSurface(IfcStyleAssignmentSelect style) =>
        style is IfcSurfaceStyle
        || (style is IfcPresentationStyleAssignment assignment && assignment.Styles.Any(s => s is IfcSurfaceStyle));

    private void Restyle(IfcStyledItem styled)
    {
        List<IfcStyleAssignmentSelect> old = [.. styled.Styles];
        foreach (IfcStyleAssignmentSelect style in old)
        {
            _edit.Edit.Abandon((StepEntity)style);
        }

        if (!_edit.IsIfc2x3)
        {
            styled.Styles = [.. old.Where(style => !IsSurface(style)), _style];
            return;
        }

        // IFC2X3 allows an item one assignment, which other items may share. So a new one takes over its other styles.
        IEnumerable<IfcPresentationStyleSelect> kept = old.OfType<IfcPresentationStyleAssignment>()
            .SelectMany(assignment => assignment.Styles)
            .Where(style => style is not IfcSurfaceStyle);
        IfcPresentationStyleSelect surface = ((IfcPresentationStyleAssignment)_style).Styles[0];
        styled.Styles = [new IfcPresentationStyleAssignment { Styles = [.. kept, surface] }];
    }
}
