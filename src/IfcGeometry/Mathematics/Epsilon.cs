namespace IfcCodegen.Geometry;

/// <summary>
/// Allowances for floating-point rounding. Each is a ratio or an angle, so it holds at any scale. Distances that depend
/// on the model are in <see cref="Tolerance"/>.
/// </summary>
internal static class Epsilon
{
    /// <summary>The relative error of a handful of operations: a few units in the last place of a double.</summary>
    public const double LastDigits = 1e-15;

    /// <summary>The relative error of a long calculation. Two results that differ by less are the same.</summary>
    public const double Calculation = 1e-12;

    /// <summary>
    /// The relative slack at a threshold that values meet exactly by design, such as a quarter circle divided into
    /// steps of 15°. It keeps rounding from deciding which side they fall on.
    /// </summary>
    public const double Threshold = 1e-9;

    /// <summary>The angle, in radians, by which a line may turn at a corner and still count as straight.</summary>
    public const double StraightAngle = 1e-6;

    /// <summary>
    /// The sine below which two directions are parallel, so that their cross product is mostly rounding. As a cosine,
    /// it says the same of a right angle.
    /// </summary>
    public const double ParallelSine = 1e-9;
}
