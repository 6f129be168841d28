using IfcCodegen.Buildings.TemplateRows;
using IfcGenerator.PropertySets.Common;

namespace IfcGenerator.PropertySets.Sources;

/// <summary>Reads the IfcPropertySetTemplate records of an IFC file. IFC4 and IFC 4.3 write them alike.</summary>
internal sealed class TemplateFileReader(OwnFile file)
{
    private const string SetTemplate = "IFCPROPERTYSETTEMPLATE";
    private const string SimpleTemplate = "IFCSIMPLEPROPERTYTEMPLATE";
    private const string ComplexTemplate = "IFCCOMPLEXPROPERTYTEMPLATE";
    private const string PropertyEnumeration = "IFCPROPERTYENUMERATION";

    // The positions of attributes in those records.
    private const int NameIndex = 2;
    private const int DescriptionIndex = 3;
    private const int TemplateTypeIndex = 4;
    private const int ApplicableEntityIndex = 5;
    private const int MembersIndex = 6;
    private const int PrimaryMeasureIndex = 5;
    private const int SecondaryMeasureIndex = 6;
    private const int EnumeratorsIndex = 7;
    private const int PrimaryUnitIndex = 8;
    private const int EnumerationNameIndex = 0;
    private const int EnumerationValuesIndex = 1;

    /// <summary>Marks an applicable entity whose performance history has the set, and not the entity itself.</summary>
    private const string PerformanceMark = "[PerformanceHistory]";

    private readonly Dictionary<string, StepNode> _records = new StepRecordReader(file.Text).ReadRecords();

    /// <exception cref="MalformedFileException">A record is not as the standard has it.</exception>
    public List<SetRow> Read()
    {
        List<StepNode> templates = [.. _records.Values.Where(record => record.Word == SetTemplate)];
        if (templates.Count == 0)
        {
            throw new MalformedFileException(0, "The file holds no IfcPropertySetTemplate.");
        }

        return [.. templates.Select(SetOf).Where(set => set.Targets.Count > 0)];
    }

    private static StepNode Attribute(StepNode record, int index) =>
        record.Parameters.ElementAtOrDefault(index)
        ?? throw new MalformedFileException(record.Offset, $"This {record.Word} has too few attributes.");

    private static string NameOf(StepNode record)
    {
        string? name = Attribute(record, NameIndex).Text;
        if (string.IsNullOrWhiteSpace(name))
        {
            throw new MalformedFileException(record.Offset, $"This {record.Word} has no name.");
        }

        return name;
    }

    private static string? TemplateTypeOf(StepNode record) =>
        Attribute(record, TemplateTypeIndex).Word is ['.', .. string item, '.'] ? item : null;

    private static string EntityOf(StepNode template) =>
        TemplateTypeOf(template) switch
        {
            null or "P_SINGLEVALUE" => PropertyRow.SingleValue,
            "P_ENUMERATEDVALUE" => PropertyRow.Enumerated,
            "P_BOUNDEDVALUE" => PropertyRow.Bounded,
            "P_LISTVALUE" => PropertyRow.List,
            "P_TABLEVALUE" => PropertyRow.Table,
            "P_REFERENCEVALUE" => PropertyRow.Reference,
            "Q_LENGTH" => "IfcQuantityLength",
            "Q_AREA" => "IfcQuantityArea",
            "Q_VOLUME" => "IfcQuantityVolume",
            "Q_COUNT" => "IfcQuantityCount",
            "Q_WEIGHT" => "IfcQuantityWeight",
            "Q_TIME" => "IfcQuantityTime",
            "Q_NUMBER" => "IfcQuantityNumber",
            string other => throw new MalformedFileException(template.Offset, $"{other} is no kind of property."),
        };

    private SetRow SetOf(StepNode template)
    {
        List<PropertyRow> properties = [.. MembersOf(template).Select(PropertyOf)];
        return new SetRow(NameOf(template), TemplateTypeOf(template), TargetsOf(template), properties)
        {
            Description = Attribute(template, DescriptionIndex).Text,
        };
    }

    private List<TargetRow> TargetsOf(StepNode template)
    {
        StepNode applicable = Attribute(template, ApplicableEntityIndex);
        string entries = string.IsNullOrWhiteSpace(applicable.Text) ? ReleaseTypes.AnyOwner : applicable.Text;
        List<TargetRow> targets = [];
        foreach (
            string entry in entries.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        )
        {
            bool isOfHistory = entry.Contains(PerformanceMark, StringComparison.OrdinalIgnoreCase);
            TargetRow named = TargetRow.Parse(isOfHistory ? "IfcPerformanceHistory" : entry);
            if (file.Resolve(named, applicable.Offset) is { } target)
            {
                targets.Add(target);
            }
        }

        return targets;
    }

    private IEnumerable<StepNode> MembersOf(StepNode template) =>
        Attribute(template, MembersIndex).Parameters.Select(member => Follow(member, SimpleTemplate, ComplexTemplate));

    private PropertyRow PropertyOf(StepNode template)
    {
        if (template.Word == SimpleTemplate)
        {
            return SimplePropertyOf(template) with { Description = Attribute(template, DescriptionIndex).Text };
        }

        List<PropertyRow> parts = [];
        foreach (StepNode member in MembersOf(template))
        {
            if (member.Word == SimpleTemplate)
            {
                parts.Add(PropertyOf(member));
            }
            else
            {
                file.Warn(member.Offset, $"'{NameOf(member)}' is complex inside a complex property, and is left out.");
            }
        }

        return new PropertyRow(NameOf(template), PropertyRow.Complex, TypeName: null) { Parts = parts };
    }

    private PropertyRow SimplePropertyOf(StepNode template)
    {
        string name = NameOf(template);
        string entity = EntityOf(template);
        if (template.Parameters.ElementAtOrDefault(PrimaryUnitIndex) is { Word: ['#', ..] } unit)
        {
            file.Warn(unit.Offset, $"The unit of '{name}' is not applied: a new property is in the project's unit.");
        }

        if (PropertyRow.MeasureOfQuantity(entity) is { } measure)
        {
            return new PropertyRow(name, entity, measure);
        }

        string? primary = TypeOf(Attribute(template, PrimaryMeasureIndex), entity == PropertyRow.Reference);
        if (entity == PropertyRow.Table)
        {
            string? secondary = TypeOf(Attribute(template, SecondaryMeasureIndex), isEntity: false);
            return new PropertyRow(name, entity, secondary) { DefiningTypeName = primary };
        }

        var property = new PropertyRow(name, entity, primary);
        StepNode enumerators = Attribute(template, EnumeratorsIndex);
        bool hasItems = entity == PropertyRow.Enumerated && enumerators.Word != "$";
        return hasItems ? WithItems(property, Follow(enumerators, PropertyEnumeration)) : property;
    }

    private PropertyRow WithItems(PropertyRow property, StepNode enumeration)
    {
        IReadOnlyList<StepNode> values = Attribute(enumeration, EnumerationValuesIndex).Parameters;
        if (values is not [{ Word: string typeName } first, ..])
        {
            throw new MalformedFileException(enumeration.Offset, "An enumeration needs values such as IFCLABEL('A').");
        }

        return property with
        {
            TypeName = file.ResolveType(typeName, isEntity: false, first.Offset),
            EnumerationName = Attribute(enumeration, EnumerationNameIndex).Text,
            Items = [.. values.Select(value => Attribute(value, 0).Text).OfType<string>().Distinct()],
        };
    }

    private string? TypeOf(StepNode measure, bool isEntity) =>
        string.IsNullOrWhiteSpace(measure.Text)
            ? null
            : file.ResolveType(measure.Text.Trim(), isEntity, measure.Offset);

    private StepNode Follow(StepNode reference, params string[] entities)
    {
        StepNode? record = _records.GetValueOrDefault(reference.Word ?? "");
        if (record is null || !entities.Contains(record.Word))
        {
            string wanted = string.Join(" or ", entities);
            throw new MalformedFileException(
                reference.Offset,
                $"{reference.Word ?? "This"} is no {wanted} of the file."
            );
        }

        return record;
    }
}
