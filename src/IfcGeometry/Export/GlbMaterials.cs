using System.Text.Json;

namespace IfcCodegen.Geometry.Export;

/// <summary>The materials of a glTF file, each stored once.</summary>
internal sealed class GlbMaterials
{
    /// <summary>A matt finish, since only a style's colour is read.</summary>
    private const double Roughness = 0.8;
    private const int ColourDecimals = 6;

    private readonly Dictionary<Material, int> _numbers = [];
    private readonly List<Material> _materials = [];

    public int NumberOf(Colour colour, bool isTwoSided)
    {
        var material = new Material(colour, isTwoSided);
        if (!_numbers.TryGetValue(material, out int number))
        {
            number = _materials.Count;
            _numbers.Add(material, number);
            _materials.Add(material);
        }

        return number;
    }

    public void WriteJson(Utf8JsonWriter json) =>
        json.WriteObjects("materials", _materials, material => Write(json, material));

    private static void Write(Utf8JsonWriter json, Material material)
    {
        (double red, double green, double blue, double transparency) = material.Colour;
        json.WriteStartObject("pbrMetallicRoughness");
        json.WriteNumbers("baseColorFactor", [Linear(red), Linear(green), Linear(blue), 1 - transparency]);
        json.WriteNumber("metallicFactor", 0);
        json.WritePropertyName("roughnessFactor");
        json.WriteRealValue(Roughness);
        json.WriteEndObject();
        json.WriteString("alphaMode", transparency > 0 ? "BLEND" : "OPAQUE");
        json.WriteBoolean("doubleSided", material.IsTwoSided);
    }

    /// <summary>
    /// The sRGB transfer function, with the constants of IEC 61966-2-1. The file's colours are those on its author's
    /// screen, and glTF's factors are linear in light.
    /// </summary>
    private static double Linear(double shown)
    {
        double linear = shown <= 0.04045 ? shown / 12.92 : Math.Pow((shown + 0.055) / 1.055, 2.4);
        return Math.Round(linear, ColourDecimals);
    }

    private readonly record struct Material(Colour Colour, bool IsTwoSided);
}
