using IfcCodegen.Core.Reading;

namespace IfcCodegen.Checks.Ids.Facets;

/// <summary>
/// IFC2X3 has no IfcPump, only an IfcFlowMovingDevice whose type is an IfcPumpType. IDS calls that pair by the name
/// that IFC4 gave it.
/// </summary>
internal static class Ifc2x3Occurrences
{
    private const string TypeSuffix = "TYPE";

    private static readonly Dictionary<string, string[]> NamesByOccurrence = new(StringComparer.OrdinalIgnoreCase)
    {
        ["IfcDistributionControlElement"] = Names("Actuator Alarm Controller FlowInstrument Sensor"),
        ["IfcEnergyConversionDevice"] = Names(
            "AirToAirHeatRecovery Boiler Chiller Coil Condenser CooledBeam CoolingTower ElectricGenerator "
                + "ElectricMotor EvaporativeCooler Evaporator HeatExchanger Humidifier MotorConnection SpaceHeater "
                + "Transformer TubeBundle UnitaryEquipment"
        ),
        ["IfcEquipmentElement"] = Names("VibrationIsolator"),
        ["IfcFlowController"] = Names(
            "AirTerminalBox Damper ElectricTimeControl FlowMeter ProtectiveDevice SwitchingDevice Valve"
        ),
        ["IfcFlowFitting"] = Names("CableCarrierFitting DuctFitting JunctionBox PipeFitting"),
        ["IfcFlowMovingDevice"] = Names("Compressor Fan Pump"),
        ["IfcFlowSegment"] = Names("CableCarrierSegment CableSegment DuctSegment PipeSegment"),
        ["IfcFlowStorageDevice"] = Names("ElectricFlowStorageDevice Tank"),
        ["IfcFlowTerminal"] = Names(
            "AirTerminal ElectricAppliance FireSuppressionTerminal Lamp LightFixture Outlet SanitaryTerminal "
                + "StackTerminal WasteTerminal"
        ),
        ["IfcFlowTreatmentDevice"] = Names("DuctSilencer Filter"),
        ["IfcFurnishingElement"] = Names("Furniture SystemFurnitureElement"),
    };

    /// <summary>The names, in capitals, that an instance of an entity may go by besides its own.</summary>
    public static string[] PossibleNames(string entityName, TargetModel target) =>
        target.Release == IfcReleases.Ifc2x3 ? NamesByOccurrence.GetValueOrDefault(entityName, []) : [];

    /// <summary>The name that an instance has by its type, or null.</summary>
    public static string? NameOf(StepEntity instance, TargetModel target)
    {
        string[] possible = PossibleNames(instance.EntityName, target);
        if (possible.Length == 0)
        {
            return null;
        }

        string? typeName = Hierarchy.TypeOf(TargetModel.InCore(instance))?.EntityName.ToUpperInvariant();
        return Array.Find(possible, name => name + TypeSuffix == typeName);
    }

    private static string[] Names(string words) =>
        [.. words.Split(' ').Select(word => "IFC" + word.ToUpperInvariant())];
}
