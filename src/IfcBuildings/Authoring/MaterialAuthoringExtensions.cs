using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>Adds materials and colours to a model of any release. A call that throws changes nothing.</summary>
public static class MaterialAuthoringExtensions
{
    /// <summary>Adds an IfcMaterial, for <c>AssignMaterial</c> or for a layer.</summary>
    public static T AddMaterial<T>(this StepModel model, string name)
        where T : class
    {
        Require.Label(name);
        using var edit = new AuthoringEdit(model);
        return edit.Finish<T>(edit.Edit.Own(new IfcMaterial { Name = name }));
    }

    /// <summary>Adds an IfcMaterialLayerSet, for a type of wall or slab.</summary>
    /// <param name="model">The model.</param>
    /// <param name="name">The name of the set.</param>
    /// <param name="layers">
    /// Each layer's thickness in metres, and the name of its material, which is added if the model has none so named.
    /// </param>
    public static T AddLayerSet<T>(
        this StepModel model,
        string name,
        params (string Material, double Thickness)[] layers
    )
        where T : class
    {
        Require.Label(name);
        ArgumentNullException.ThrowIfNull(layers);
        if (layers.Length == 0)
        {
            throw new ArgumentException($"The layer set '{name}' has no layers.", nameof(layers));
        }

        using var edit = new AuthoringEdit(model);
        List<IfcMaterialLayer> written = [];
        foreach ((string material, double thickness) in layers)
        {
            Require.Label(material);
            Require.Size(thickness);
            written.Add(
                new IfcMaterialLayer
                {
                    Material = MaterialNamed(edit.Edit.Core, material),
                    LayerThickness = edit.Shapes.Length(thickness),
                }
            );
        }

        return edit.Finish<T>(edit.Edit.Own(new IfcMaterialLayerSet { LayerSetName = name, MaterialLayers = written }));
    }

    /// <summary>
    /// Colours a product's body or a material, in place of the surface style that it had. Each value is from 0 to 1.
    /// </summary>
    /// <exception cref="ArgumentException">The product has no body, or shares it with another.</exception>
    public static void SetColour(this StepEntity target, double red, double green, double blue, double transparency = 0)
    {
        Require.Fraction(red);
        Require.Fraction(green);
        Require.Fraction(blue);
        Require.Fraction(transparency);
        using var edit = AuthoringEdit.On(target);
        var colour = new IfcColourRgb
        {
            Red = red,
            Green = green,
            Blue = blue,
        };
        var painter = new Painter(edit, colour, transparency);
        if (target.As<IfcMaterial>() is { } material)
        {
            painter.Paint(material);
        }
        else
        {
            painter.Paint(AuthoringEdit.Expect<IfcProduct>(target, "product or material"));
        }

        edit.Edit.Commit();
    }

    private static IfcMaterial MaterialNamed(StepModel core, string name) =>
        core.All<IfcMaterial>().FirstOrDefault(material => material.Name.Value == name)
        ?? core.Add(new IfcMaterial { Name = name });
}
