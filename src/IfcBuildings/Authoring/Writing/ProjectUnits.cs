using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>Writes the units of a new project.</summary>
internal static class ProjectUnits
{
    private const double MetresPerFoot = 0.3048;
    private const double SquareMetresPerSquareFoot = 0.09290304;
    private const double CubicMetresPerCubicFoot = 0.028316846592;

    public static IfcUnitAssignment For(LengthUnit unit)
    {
        IfcSIUnit length = Metre();
        IfcSIUnit area = new(IfcUnitEnum.AREAUNIT, IfcSIUnitName.SQUARE_METRE);
        IfcSIUnit volume = new(IfcUnitEnum.VOLUMEUNIT, IfcSIUnitName.CUBIC_METRE);
        IfcSIUnit angle = new(IfcUnitEnum.PLANEANGLEUNIT, IfcSIUnitName.RADIAN);
        if (unit == LengthUnit.Foot)
        {
            return new IfcUnitAssignment
            {
                Units =
                [
                    Converted("foot", new IfcLengthMeasure(MetresPerFoot), length, lengthExponent: 1),
                    Converted("square foot", new IfcAreaMeasure(SquareMetresPerSquareFoot), area, lengthExponent: 2),
                    Converted("cubic foot", new IfcVolumeMeasure(CubicMetresPerCubicFoot), volume, lengthExponent: 3),
                    angle,
                ],
            };
        }

        if (unit == LengthUnit.Millimetre)
        {
            length.Prefix = IfcSIPrefix.MILLI;
        }

        return new IfcUnitAssignment { Units = [length, area, volume, angle] };
    }

    public static IfcSIUnit Metre() => new(IfcUnitEnum.LENGTHUNIT, IfcSIUnitName.METRE);

    private static IfcConversionBasedUnit Converted(string name, IfcValue factor, IfcSIUnit unit, int lengthExponent) =>
        new()
        {
            Name = name,
            UnitType = unit.UnitType,
            ConversionFactor = new IfcMeasureWithUnit { ValueComponent = factor, UnitComponent = unit },
            Dimensions = new IfcDimensionalExponents
            {
                LengthExponent = lengthExponent,
                MassExponent = 0,
                TimeExponent = 0,
                ElectricCurrentExponent = 0,
                ThermodynamicTemperatureExponent = 0,
                AmountOfSubstanceExponent = 0,
                LuminousIntensityExponent = 0,
            },
        };
}
