using System.Numerics;
using IfcCodegen.Checks.Reports.Scenes;

namespace IfcCodegen.Checks.Reports.Bcf;

/// <summary>Draws the picture of a topic: its elements in colour, seen through the rest of the building.</summary>
internal static class Snapshot
{
    private const int Width = 800;
    private const int Height = 600;
    private const float OutlineBrightness = 0.7f;

    /// <summary>How much of what stands before a selected element is mixed into its colour.</summary>
    private const float GhostOpacity = 0.4f;

    private static readonly Vector3 Background = new(255, 255, 255);
    private static readonly Vector3 Ghost = new(235, 238, 242);
    private static readonly Vector3 ErrorColour = new(230, 57, 53);
    private static readonly Vector3 WarningColour = new(245, 166, 35);

    public static void Write(Stream stream, BcfTopic topic, Camera camera)
    {
        var selected = new DepthLayer(camera, Width, Height);
        selected.Draw(topic.Shapes);

        HashSet<long> selectedIds = [.. topic.Shapes.Select(element => element.InstanceId)];
        IEnumerable<SceneElement> solids = topic.File.Scene.Elements.Where(element => !element.IsVoid);
        var others = new DepthLayer(camera, Width, Height);
        others.Draw(solids.Where(element => !selectedIds.Contains(element.InstanceId)));

        Vector3 highlight = topic.Severity == Severity.Error ? ErrorColour : WarningColour;
        byte[] image = new byte[Width * Height * Png.BytesPerPixel];
        for (int pixel = 0; pixel < Width * Height; pixel++)
        {
            Vector3 colour = ColourAt(pixel, selected, others, highlight);
            int start = pixel * Png.BytesPerPixel;
            image[start] = (byte)colour.X;
            image[start + 1] = (byte)colour.Y;
            image[start + 2] = (byte)colour.Z;
        }

        Png.Write(stream, Width, Height, image);
    }

    private static Vector3 ColourAt(int pixel, DepthLayer selected, DepthLayer others, Vector3 highlight)
    {
        Vector3 around = others.Pixels[pixel].Element == 0 ? Background : Ghost * BrightnessAt(pixel, others);
        if (selected.Pixels[pixel].Element == 0)
        {
            return around;
        }

        Vector3 own = highlight * BrightnessAt(pixel, selected);
        bool isHidden = others.Pixels[pixel].Nearness > selected.Pixels[pixel].Nearness;
        return isHidden ? Vector3.Lerp(own, around, GhostOpacity) : own;
    }

    /// <summary>Darker where another element starts, which tells apart two walls in one plane.</summary>
    private static float BrightnessAt(int pixel, DepthLayer layer)
    {
        DepthLayer.Pixel here = layer.Pixels[pixel];
        bool differsFromLeft = pixel % Width > 0 && layer.Pixels[pixel - 1].Element != here.Element;
        bool differsFromAbove = pixel >= Width && layer.Pixels[pixel - Width].Element != here.Element;
        return differsFromLeft || differsFromAbove ? here.Brightness * OutlineBrightness : here.Brightness;
    }
}
