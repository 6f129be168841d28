namespace IfcCodegen.Migration;

/// <summary>Makes a map conversion of IFC2X3's <see cref="MapSets"/>. The sets are carried over as well.</summary>
internal sealed class MapConversionWriter(StepSchema target, ChangeLog log)
{
    private const string Conversion = "IfcMapConversion";
    private const string Height = "OrthogonalHeight";

    private static readonly string[] NamesOfMetre = ["METRE", "METER", "M"];

    /// <summary>The new conversion, or nothing where the source's release has its own or the target has none.</summary>
    public List<StepEntity> Write(StepModel source, TranslatedRecords records)
    {
        bool gainsEntity = target.Has(Conversion) && !source.Schema.Has(Conversion);
        MapSets? sets = gainsEntity ? MapSets.Find(source) : null;
        if (sets is null)
        {
            return [];
        }

        StepValue context = ModelContextOf(source, records);
        if (ObstacleTo(sets, context) is { } obstacle)
        {
            log.Lost(sets.Conversion, $"It stays a property set, and gives no {Conversion}: {obstacle}.");
            return [];
        }

        StepEntity conversion = target.New(Conversion, ("SourceCRS", context), ("TargetCRS", SystemOf(sets)));
        foreach (string name in MapSets.ConversionNumbers)
        {
            if (sets.Number(name) is { } number)
            {
                conversion.SetValue(name, number);
            }
        }

        if (sets.Number(Height) is null)
        {
            conversion.SetValue(Height, 0.0);
            log.Supplied(sets.Conversion, $"{Height} of its {Conversion} is set to 0.");
        }

        log.Changed(sets.Conversion, $"It also becomes an {Conversion}.");
        return [conversion];
    }

    private static StepValue ModelContextOf(StepModel source, TranslatedRecords records)
    {
        const string entity = "IfcGeometricRepresentationContext";
        StepEntity? context = source
            .AllOf(entity)
            .Where(candidate => candidate.EntityName == entity)
            .Where(candidate => candidate.GetValue("CoordinateSpaceDimension") == (StepValue)3L)
            .OrderByDescending(candidate => candidate.GetValue("ContextType").TextOrNull() == "Model")
            .FirstOrDefault();
        return context is null ? default : records.Of(context);
    }

    private static string? ObstacleTo(MapSets sets, StepValue context)
    {
        if (sets.Number("Eastings") is null || sets.Number("Northings") is null)
        {
            return "it lacks a number for Eastings or Northings";
        }

        if (sets.Text("MapUnit") is { } unit && !NamesOfMetre.Contains(unit, StringComparer.OrdinalIgnoreCase))
        {
            return $"the MapUnit '{unit}' is not the metre";
        }

        return context.IsUnset ? "the model has no context of three dimensions" : null;
    }

    private StepEntity SystemOf(MapSets sets)
    {
        StepEntity system = target.New("IfcProjectedCRS", ("Name", ""));
        foreach (string name in MapSets.SystemTexts)
        {
            if (sets.Text(name) is { } text)
            {
                system.SetValue(name, text);
            }
        }

        if (sets.Text("Name") is null)
        {
            log.Supplied(sets.Conversion, "Name of its IfcProjectedCRS is set to an empty text.");
        }

        // Without a unit of its own, the map is in that of the project, as the sets are.
        if (sets.Text("MapUnit") is not null)
        {
            system.SetValue("MapUnit", MandatoryValues.Metre(target));
        }

        return system;
    }
}
