namespace IfcCodegen.Geometry.Booleans;

/// <summary>
/// An operation as a rule for how often a piece of either solid's surface is in the result. A negative count means that
/// the piece is turned over, as the lining of a cut is.
/// </summary>
/// <param name="FirstBase">The count for a piece of the first solid that lies outside the second.</param>
/// <param name="SecondBase">The count for a piece of the second solid that lies outside the first.</param>
/// <param name="Slope">What is added for each time that the other solid wraps the piece.</param>
internal readonly record struct BooleanOperation(int FirstBase, int SecondBase, int Slope)
{
    public static BooleanOperation Difference => new(1, 0, -1);

    public static BooleanOperation Union => new(1, 1, -1);

    public static BooleanOperation Intersection => new(0, 0, 1);
}
