using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Migration;

/// <summary>Writes a map conversion as the <see cref="MapSets"/> that stand for one in IFC2X3.</summary>
internal sealed class MapProperties(StepSchema target, MandatoryValues mandatory, ChangeLog log)
{
    private const string ConversionSet = MapSets.ConversionName;
    private const string SystemSet = MapSets.SystemName;

    /// <summary>The relationships that give the sets to the project. None where the target needs none.</summary>
    public List<StepEntity> Write(StepModel source, TranslatedRecords records)
    {
        if (target.Has("IfcMapConversion") || !source.Schema.Has("IfcMapConversion"))
        {
            return [];
        }

        StepModel core = source.View(CoreSchema.Instance);
        if (core.All<IfcProject>() is not [IfcProject project, ..])
        {
            return [];
        }

        StepValue owner = records.Of(project);
        if (owner.IsUnset || core.All<IfcCoordinateOperation>() is not [IfcCoordinateOperation operation, ..])
        {
            return [];
        }

        try
        {
            if (source.GetMapConversion() is not { } map)
            {
                return [];
            }

            StepEntity reference = operation.TargetCRS.InView(source.Schema);
            if (MapSets.Find(source) is { } existing)
            {
                NoteExisting(project, existing.Describe(operation.InView(source.Schema), reference));
                return [];
            }

            List<StepValue> conversion = ConversionOf(map, core.GetUnits().Metres);
            List<StepValue> system = SystemOf(reference);
            List<StepEntity> relationships = [Relate(project, owner, ConversionSet, conversion)];
            if (system.Count > 0)
            {
                relationships.Add(Relate(project, owner, SystemSet, system));
            }

            log.Changed(project, $"Its place on the map is kept in {ConversionSet} and {SystemSet}.");
            return relationships;
        }
        catch (Exception exception) when (exception is GeometryException or StepAttributeException)
        {
            log.Lost(project, $"Its place on the map cannot be kept in {ConversionSet}: {exception.Message}");
            return [];
        }
    }

    /// <summary>A model that came from IFC2X3 still has its sets, and a second pair would be ambiguous.</summary>
    private void NoteExisting(StepEntity project, bool setsAgree)
    {
        if (setsAgree)
        {
            log.Changed(project, $"Its place on the map is kept in the {ConversionSet} that it has.");
        }
        else
        {
            log.Lost(project, $"Its map conversion is lost: it has an {ConversionSet} with other values, which stays.");
        }
    }

    private List<StepValue> ConversionOf(Transform3d map, double metresPerUnit)
    {
        Vector3d origin = map.Origin * (1 / metresPerUnit);
        Vector3d east = map.AxisX.Normalized();
        return
        [
            Property("Eastings", origin.X, "IfcLengthMeasure"),
            Property("Northings", origin.Y, "IfcLengthMeasure"),
            Property("OrthogonalHeight", origin.Z, "IfcLengthMeasure"),
            Property("XAxisAbscissa", east.X, "IfcReal"),
            Property("XAxisOrdinate", east.Y, "IfcReal"),
            Property("Scale", map.AxisX.Length, "IfcReal"),
        ];
    }

    private List<StepValue> SystemOf(StepEntity system) =>
        [
            .. MapSets
                .SystemTexts.Where(name => system.ValueOrUnset(name).Kind == StepValueKind.String)
                .Select(name => Property(name, system.GetValue(name).AsString(), "IfcLabel")),
        ];

    private StepValue Property(string name, StepValue value, string type) =>
        target.New("IfcPropertySingleValue", ("Name", name), ("NominalValue", value.WithType(target.FindType(type))));

    private StepEntity Relate(StepEntity project, StepValue owner, string name, List<StepValue> properties)
    {
        StepEntity set = mandatory.NewRooted(
            "IfcPropertySet",
            DerivedGlobalId.From(project, name),
            ("Name", name),
            ("HasProperties", StepValue.FromElements(properties))
        );
        return mandatory.NewRooted(
            "IfcRelDefinesByProperties",
            DerivedGlobalId.From(project, $"{name} relationship"),
            ("RelatedObjects", SchemaQueries.ListOf(owner)),
            ("RelatingPropertyDefinition", set)
        );
    }
}
