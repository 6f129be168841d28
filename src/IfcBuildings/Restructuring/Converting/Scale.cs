namespace IfcCodegen.Buildings.Restructuring;

/// <summary>Takes numbers from one unit to another.</summary>
internal readonly record struct Scale(double Factor, double Offset = 0)
{
    /// <summary>Files write the same unit, such as the degree, with more or fewer digits. This is relative.</summary>
    private const double MaxDifferenceOfSameUnit = 1e-9;

    // Between these sizes a decimal holds 15 digits of a double, and turns back into the nearest double.
    private const double MinRoundedSize = 1e-7;
    private const double MaxRoundedSize = 1e15;

    public static Scale One => new(1);

    /// <summary>Null if a unit has no factor. Without a target it leads to SI.</summary>
    public static Scale? Between(MeasureUnit source, MeasureUnit? target)
    {
        double? factor = source.Factor / (target is null ? 1 : target.Factor);
        if (factor is not (> 0 and < double.PositiveInfinity))
        {
            return null;
        }

        double offset = (source.Offset - (target?.Offset ?? 0)) / (target?.Factor ?? 1);
        bool isSame = Math.Abs(factor.Value - 1) < MaxDifferenceOfSameUnit && offset == 0;
        return isSame ? One : new Scale(factor.Value, offset);
    }

    /// <summary>Rounds to 15 digits, so that 0.29 m becomes 290 mm and not 289.99999999999994.</summary>
    public static double Tidy(double value) =>
        Math.Abs(value) is > MinRoundedSize and < MaxRoundedSize ? (double)(decimal)value : value;

    public double Apply(double value) => this == One ? value : Tidy((value * Factor) + Offset);
}
