using System.Collections.Generic;
using System.Linq;

namespace IfcCodegen.Core.Reading;

/// <summary>The units that a model assigns, without those that cannot be read.</summary>
internal sealed class AssignedUnits
{
    /// <summary>The kind of a currency, for which the schema has no enumeration item.</summary>
    public const string MonetaryKind = "MONETARYUNIT";

    private readonly List<IfcUnit> _units = [];

    public IReadOnlyList<IfcUnit> Units => _units;

    /// <summary>Why a unit is missing from <see cref="Units"/>, or null if none is.</summary>
    public StepAttributeException? Fault { get; private set; }

    public static AssignedUnits Of(StepModel model)
    {
        var assigned = new AssignedUnits();
        try
        {
            IList<IfcUnit> units = AssignmentOf(model.View(CoreSchema.Instance))?.Units ?? [];
            for (int i = 0; i < units.Count; i++)
            {
                assigned.AddIfSound(units, i);
            }
        }
        catch (StepAttributeException fault)
        {
            assigned.Skip(fault);
        }

        return assigned;
    }

    /// <summary>An item of <see cref="IfcUnitEnum"/> or <see cref="IfcDerivedUnitEnum"/>, by name.</summary>
    public static string KindOf(IfcUnit unit) =>
        unit switch
        {
            IfcNamedUnit named => named.UnitType.ToString(),
            IfcDerivedUnit derived => derived.UnitType.ToString(),
            _ => MonetaryKind,
        };

    /// <summary>A file of types or materials has a library for its root, and no project.</summary>
    private static IfcUnitAssignment? AssignmentOf(StepModel core)
    {
        IReadOnlyList<IfcProject> projects = core.All<IfcProject>();
        if (projects.Count > 0)
        {
            return projects[0].UnitsInContext;
        }

        return core.All<IfcProjectLibrary>()
            .Select(library => library.UnitsInContext)
            .FirstOrDefault(units => units is not null);
    }

    private void AddIfSound(IList<IfcUnit> units, int index)
    {
        try
        {
            IfcUnit unit = units[index];

            // A unit whose kind is broken cannot be told from the others.
            _ = KindOf(unit);
            _units.Add(unit);
        }
        catch (StepAttributeException fault)
        {
            Skip(fault);
        }
    }

    private void Skip(StepAttributeException fault)
    {
        ProblemLog.Report(fault);
        Fault ??= fault;
    }
}
