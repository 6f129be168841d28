using System.Collections.Concurrent;
using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings;

/// <summary>
/// The units that a model's project assigns, or its library if it has no project. Where it assigns none, SI holds.
/// After an edit to the units, ask the model again.
/// </summary>
public sealed class UnitSystem
{
    private readonly AssignedUnits _assigned;
    private readonly ConcurrentDictionary<string, MeasureUnit?> _byKind = new(StringComparer.OrdinalIgnoreCase);

    internal UnitSystem(StepModel model) => _assigned = AssignedUnits.Of(model);

    /// <summary>Every assigned unit that can be read.</summary>
    public IReadOnlyList<MeasureUnit> Assigned => [.. _assigned.Units.Cast<StepEntity>().Select(MeasureUnit.Of)];

    /// <summary>The unit of lengths.</summary>
    public MeasureUnit Length => OfKind(UnitKinds.Length)!;

    /// <summary>The unit of plane angles.</summary>
    public MeasureUnit PlaneAngle => OfKind(UnitKinds.PlaneAngle)!;

    /// <summary>The unit that values of a measure type are in, unless they name their own.</summary>
    /// <param name="measureType">A defined type such as <c>IfcPositiveLengthMeasure</c>, in any letter case.</param>
    /// <returns>Null for a type without a unit, such as a ratio, and for money where no currency is assigned.</returns>
    public MeasureUnit? ForMeasure(string measureType)
    {
        ArgumentNullException.ThrowIfNull(measureType);
        string? kind = UnitKinds.OfMeasure(measureType);
        return kind is null ? null : OfKind(kind);
    }

    /// <summary>Reads the model's units only for a type that has one.</summary>
    internal static MeasureUnit? ForMeasure(StepModel model, string measureType)
    {
        string? kind = UnitKinds.OfMeasure(measureType);
        return kind is null ? null : model.GetUnitSystem().OfKind(kind);
    }

    private MeasureUnit? OfKind(string kind) => _byKind.GetOrAdd(kind, static (kind, units) => units.Read(kind), this);

    private MeasureUnit? Read(string kind)
    {
        foreach (IfcUnit unit in _assigned.Units)
        {
            if (AssignedUnits.KindOf(unit) == kind)
            {
                return MeasureUnit.Of((StepEntity)unit);
            }
        }

        // The unit that cannot be read may be this one, so SI cannot be presumed.
        if (_assigned.Fault is not null)
        {
            return MeasureUnit.Unreadable(kind);
        }

        return kind == AssignedUnits.MonetaryKind ? null : MeasureUnit.Coherent(kind);
    }
}
