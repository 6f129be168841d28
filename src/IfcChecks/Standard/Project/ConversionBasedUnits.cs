using IfcCodegen.Buildings;
using IfcCodegen.Checks.Standard.LateBound;
using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Standard.Project;

internal sealed class ConversionBasedUnits : Rule<IfcProject>
{
    /// <summary>How far a factor may be from the right one, as a share of the larger of the two.</summary>
    private const double MaxRelativeError = 1e-6;

    public override string Code => "PJS001";

    public override string Requirement =>
        "The project's conversion-based units have their standard names and factors, and are defined by SI units.";

    public override string Explanation =>
        "Programs know a unit such as the foot either by its name or by its factor, so with a wrong one they "
        + "scale the model differently. Have the exporter write the standard name and the full factor.";

    protected override void Check(IfcProject instance, RuleContext context)
    {
        List<StepEntity> units = instance.UnitsInContext?.Linked(nameof(IfcUnitAssignment.Units)) ?? [];
        IEnumerable<StepEntity> converted = units.Where(unit => unit.EntityName == nameof(IfcConversionBasedUnit));
        context.CheckEach(converted, unit => CheckUnit((IfcConversionBasedUnit)unit.InCore(), context));
    }

    private static void CheckUnit(IfcConversionBasedUnit unit, RuleContext context)
    {
        string name = unit.Name.Value;
        IfcSIUnitName? requiredBase = RequiredBaseOf(unit.UnitType);
        NamedConversion? known = NamedConversions.Find(unit.UnitType, name);
        if (known is null && requiredBase is not null)
        {
            context.Report(unit, $"{unit} is called '{name}', which is no standard name of a {unit.UnitType}.");
        }

        IfcUnit component = unit.ConversionFactor.UnitComponent;
        if (component is not IfcSIUnit baseUnit)
        {
            context.Report(unit, $"{unit} '{name}' is defined by {component}, which is no SI unit.");
        }
        else if (requiredBase is not null && baseUnit.Name != requiredBase)
        {
            context.Report(unit, $"{unit} '{name}' is defined by {baseUnit.Name}, and not by {requiredBase}.");
        }
        else if (known is not null)
        {
            CheckFactor(unit, baseUnit, known, context);
        }
    }

    private static void CheckFactor(
        IfcConversionBasedUnit unit,
        IfcSIUnit baseUnit,
        NamedConversion known,
        RuleContext context
    )
    {
        StepValue stated = unit.ConversionFactor.GetValue(nameof(IfcMeasureWithUnit.ValueComponent));
        bool isNumber = stated.Kind is StepValueKind.Real or StepValueKind.Integer;
        if (!isNumber || MeasureUnit.Of(baseUnit).Factor is not { } baseFactor)
        {
            context.ReportUnevaluated(unit, $"The factor of {unit} cannot be read as a number of an SI unit.");
            return;
        }

        double factor = stated.AsReal() * baseFactor;
        if (Agrees(factor, known.Factor) || Agrees(factor, known.ServiceFactor ?? known.Factor))
        {
            return;
        }

        System.FormattableString message =
            $"{unit} '{known.Name}' has the factor {stated.AsReal()}, and not {known.Factor / baseFactor:G12}.";
        context.Report(unit, Wording.Of(message));
    }

    private static bool Agrees(double actual, double expected) =>
        double.IsFinite(actual)
        && Math.Abs(actual - expected) <= MaxRelativeError * Math.Max(Math.Abs(actual), expected);

    /// <summary>Null for the types whose units may have any name and any SI unit as their base.</summary>
    private static IfcSIUnitName? RequiredBaseOf(IfcUnitEnum type) =>
        type switch
        {
            IfcUnitEnum.LENGTHUNIT => IfcSIUnitName.METRE,
            IfcUnitEnum.AREAUNIT => IfcSIUnitName.SQUARE_METRE,
            IfcUnitEnum.VOLUMEUNIT => IfcSIUnitName.CUBIC_METRE,
            IfcUnitEnum.PLANEANGLEUNIT => IfcSIUnitName.RADIAN,
            _ => null,
        };
}
