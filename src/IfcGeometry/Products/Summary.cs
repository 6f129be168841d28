namespace IfcCodegen.Geometry.Products;

/// <summary>The phrases in which shapes and meshes describe themselves.</summary>
internal static class Summary
{
    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : Wording.Of($"{count:N0} {noun}s");

    public static string OfTriangles(int count, double? volume, double area)
    {
        string size = volume is null ? Wording.Of($"open, {area:G6} m²") : Wording.Of($"{volume:G6} m³");
        return $"{Count(count, "triangle")}, {size}";
    }
}
