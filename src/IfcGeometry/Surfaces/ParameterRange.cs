namespace IfcCodegen.Geometry.Surfaces;

/// <summary>The values that one parameter of a surface takes. A periodic parameter names the same points at both ends.</summary>
internal readonly record struct ParameterRange(double Min, double Max, bool IsPeriodic = false)
{
    public static ParameterRange Unbounded => new(double.NegativeInfinity, double.PositiveInfinity);

    public static ParameterRange Turn => new(0, Math.Tau, IsPeriodic: true);

    public double Length => Max - Min;

    public bool IsBounded => double.IsFinite(Length);

    public double At(double part) => part == 1 ? Max : Min + (Length * part);

    /// <summary>Brings a value into the range: by whole periods, or else to the nearer end.</summary>
    public double Limit(double value) =>
        Math.Clamp(IsPeriodic ? value - (Math.Floor((value - Min) / Length) * Length) : value, Min, Max);

    /// <summary>The step from one value to another, the short way round.</summary>
    public double Step(double from, double to) => IsPeriodic ? Math.IEEERemainder(to - from, Length) : to - from;
}
