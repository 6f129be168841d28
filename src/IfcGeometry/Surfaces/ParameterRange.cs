namespace IfcCodegen.Geometry.Surfaces;

/// <summary>
/// The values that one parameter of a surface takes. A periodic parameter names the same points at both ends.
/// </summary>
internal readonly record struct ParameterRange(double Min, double Max, bool IsPeriodic = false)
{
    public static ParameterRange Unbounded => new(double.NegativeInfinity, double.PositiveInfinity);

    public static ParameterRange Turn => new(0, Math.Tau, IsPeriodic: true);

    public double Length => Max - Min;

    public bool IsBounded => double.IsFinite(Length);

    /// <summary>
    /// The value at a place that is counted in spans: 1.5 is halfway from the second joint to the third.
    /// </summary>
    public static double AmongJoints(double[] joints, double place)
    {
        int span = (int)place;
        return new ParameterRange(joints[span], joints[span + 1]).At(place % 1);
    }

    public double At(double part) => part == 1 ? Max : Min + (Length * part);

    /// <summary>Brings a value into the range: by whole periods, or else to the nearer end.</summary>
    public double Limit(double value)
    {
        if (IsPeriodic)
        {
            double periods = Math.Floor((value - Min) / Length);
            value -= periods * Length;
        }

        return Math.Clamp(value, Min, Max);
    }

    /// <summary>The step from one value to another, the short way round.</summary>
    public double Step(double from, double to) => IsPeriodic ? Math.IEEERemainder(to - from, Length) : to - from;
}
