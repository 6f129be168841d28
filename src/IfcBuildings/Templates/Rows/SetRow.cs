namespace IfcCodegen.Buildings.TemplateRows;

// The generator compiles this folder too, so nothing in it may use the rest of the library.

/// <summary>The template of a property set or quantity set, in the standard's own words.</summary>
/// <param name="Name">Such as <c>Pset_WallCommon</c>.</param>
/// <param name="TemplateType">An item of IfcPropertySetTemplateTypeEnum, if one is given.</param>
/// <param name="Targets">What it applies to.</param>
/// <param name="Properties">Its properties or quantities.</param>
internal sealed record SetRow(
    string Name,
    string? TemplateType,
    IReadOnlyList<TargetRow> Targets,
    IReadOnlyList<PropertyRow> Properties
)
{
    public string? Description { get; init; }

    public bool AllowsOccurrences => TemplateType is not ("PSET_TYPEDRIVENONLY" or "QTO_TYPEDRIVENONLY");

    public bool AllowsTypes =>
        TemplateType is not ("PSET_OCCURRENCEDRIVEN" or "PSET_PERFORMANCEDRIVEN" or "QTO_OCCURRENCEDRIVEN");
}

/// <summary>An entity that a set applies to, perhaps only with one predefined type.</summary>
internal sealed record TargetRow(string Entity, string? PredefinedType)
{
    /// <summary>Reads <c>IfcSlab</c> or <c>IfcSlab/ROOF</c>.</summary>
    public static TargetRow Parse(string text)
    {
        string[] parts = text.Split(['/'], 2);
        return new TargetRow(parts[0].Trim(), parts.ElementAtOrDefault(1)?.Trim());
    }
}

/// <summary>The template of one property or quantity.</summary>
/// <param name="Name">Such as <c>FireRating</c>.</param>
/// <param name="Entity">The entity that holds it, such as IfcPropertySingleValue, if the template tells.</param>
/// <param name="TypeName">The type of its values or the entity that it refers to, if the template tells.</param>
internal sealed record PropertyRow(string Name, string? Entity, string? TypeName)
{
    public const string SingleValue = "IfcPropertySingleValue";
    public const string Enumerated = "IfcPropertyEnumeratedValue";
    public const string List = "IfcPropertyListValue";
    public const string Bounded = "IfcPropertyBoundedValue";
    public const string Table = "IfcPropertyTableValue";
    public const string Reference = "IfcPropertyReferenceValue";
    public const string Complex = "IfcComplexProperty";

    /// <summary>The type of an enumeration's items, unless a template gives another.</summary>
    public const string ItemType = "IfcLabel";

    public string? Description { get; init; }

    public string? DefiningTypeName { get; init; }

    public string? EnumerationName { get; init; }

    public IReadOnlyList<string> Items { get; init; } = [];

    /// <summary>The properties inside a complex one.</summary>
    public IReadOnlyList<PropertyRow> Parts { get; init; } = [];

    public bool IsQuantity => MeasureOfQuantity(Entity) is not null;

    public static string? MeasureOfQuantity(string? entity) =>
        entity switch
        {
            "IfcQuantityLength" => "IfcLengthMeasure",
            "IfcQuantityArea" => "IfcAreaMeasure",
            "IfcQuantityVolume" => "IfcVolumeMeasure",
            "IfcQuantityWeight" => "IfcMassMeasure",
            "IfcQuantityTime" => "IfcTimeMeasure",
            "IfcQuantityCount" => "IfcCountMeasure",
            "IfcQuantityNumber" => "IfcNumericMeasure",
            _ => null,
        };
}
