namespace IfcCodegen.Geometry.Booleans;

/// <summary>How often a piece of either surface is in the result: its base, plus the slope for each time that the other solid wraps it.</summary>
internal readonly record struct BooleanOperation(int FirstBase, int SecondBase, int Slope)
{
    public static BooleanOperation Difference => new(1, 0, -1);

    public static BooleanOperation Union => new(1, 1, -1);

    public static BooleanOperation Intersection => new(0, 0, 1);
}
