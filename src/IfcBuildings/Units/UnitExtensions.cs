namespace IfcCodegen.Buildings;

/// <summary>Finds the units of a model of any release.</summary>
public static class UnitExtensions
{
    /// <summary>The model's units, with their conversions to SI.</summary>
    public static UnitSystem GetUnitSystem(this StepModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        return new UnitSystem(model);
    }
}
