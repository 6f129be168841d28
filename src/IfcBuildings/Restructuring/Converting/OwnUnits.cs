namespace IfcCodegen.Buildings.Restructuring;

/// <summary>Tells which values name their own unit, and so are the same in any project.</summary>
internal static class OwnUnits
{
    public static bool Cover(StepEntity record, RecordDraft draft, string attribute)
    {
        RecordKind kind = draft.Kind;
        if (kind.Is("IfcMeasureWithUnit"))
        {
            return true;
        }

        if (kind.Is("IfcPropertyEnumeratedValue"))
        {
            return HasUnit(record.FirstLinked("EnumerationReference"), "Unit");
        }

        if (kind.Is("IfcTimeSeriesValue") || kind.Is("IfcIrregularTimeSeriesValue"))
        {
            return record.GetReferrers().Any(series => HasUnit(series, "Unit"));
        }

        if (kind.Is("IfcCoordinateOperation"))
        {
            StepEntity? system = record.FirstLinked("TargetCRS");
            return HasUnit(system, "MapUnit") || HasUnit(system, "AngleUnit");
        }

        return AttributeFor(kind, attribute) is { } unit && !draft[unit].IsUnset;
    }

    /// <summary>The attribute in which a record can name the unit of another attribute, or null.</summary>
    public static string? AttributeFor(RecordKind kind, string attribute)
    {
        if (kind.Is("IfcPropertyTableValue"))
        {
            return attribute == "DefiningValues" ? "DefiningUnit" : "DefinedUnit";
        }

        // The unit of a time series is that of its values, which are records of their own, and not of its time step.
        return kind.PositionOf("Unit") >= 0 && !kind.Is("IfcTimeSeries") ? "Unit" : null;
    }

    /// <summary>For each cell of a table's row, whether its column names a unit.</summary>
    public static bool[] OfCells(StepEntity row)
    {
        StepEntity? table = row.GetReferrers().FirstOrDefault(referrer => referrer.IsA("IfcTable"));
        return table is null ? [] : [.. table.Linked("Columns").Select(column => HasUnit(column, "Unit"))];
    }

    private static bool HasUnit(StepEntity? record, string attribute) => record?.FirstLinked(attribute) is not null;
}
