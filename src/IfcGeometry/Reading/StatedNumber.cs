namespace IfcCodegen.Geometry.Reading;

/// <summary>Refuses absurd numbers as they are read, while the instance that states them is still known.</summary>
internal static class StatedNumber
{
    /// <summary>
    /// In the file's own unit: beyond any model in any unit, yet finite in the tenth power. The centre of an arc
    /// through three points takes the fifth.
    /// </summary>
    private const double MaxMagnitude = 1e30;

    /// <summary>The number itself, if it is within the limit.</summary>
    /// <param name="value">The number as the file states it.</param>
    /// <param name="name">What the number is to its owner, as in <c>radius</c>.</param>
    /// <param name="owner">The instance that states it.</param>
    public static double Checked(double value, string name, StepEntity owner)
    {
        if (!IsInRange(value))
        {
            throw OutOfRange(value, name, owner);
        }

        return value;
    }

    public static bool IsInRange(double value) => Math.Abs(value) <= MaxMagnitude;

    // Kept apart, so that the check is small enough to be inlined for every coordinate.
    private static GeometryException OutOfRange(double value, string name, StepEntity owner) =>
        new(Wording.Of($"Its {name} {value} is out of range: the limit is {MaxMagnitude}."), owner);
}
