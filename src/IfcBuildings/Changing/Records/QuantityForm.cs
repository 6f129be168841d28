using IfcCodegen.Core;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings;

/// <summary>One entity of simple quantity: the measure that it holds, and the attribute that holds it.</summary>
internal sealed record QuantityForm(QuantityKind Kind, string Entity, string Measure, string Attribute)
{
    private static readonly QuantityForm[] All =
    [
        Form<IfcQuantityLength>(QuantityKind.Length, nameof(IfcLengthMeasure)),
        Form<IfcQuantityArea>(QuantityKind.Area, nameof(IfcAreaMeasure)),
        Form<IfcQuantityVolume>(QuantityKind.Volume, nameof(IfcVolumeMeasure)),
        Form<IfcQuantityWeight>(QuantityKind.Weight, nameof(IfcMassMeasure)),
        Form<IfcQuantityTime>(QuantityKind.Time, nameof(IfcTimeMeasure)),
        Form<IfcQuantityCount>(QuantityKind.Count, nameof(IfcCountMeasure)),
        Form<IfcQuantityNumber>(QuantityKind.Number, nameof(IfcNumericMeasure)),
    ];

    public static QuantityForm Of(QuantityKind kind) =>
        Array.Find(All, form => form.Kind == kind) ?? throw new ArgumentOutOfRangeException(nameof(kind));

    public static QuantityForm? Of(StepEntity quantity) =>
        Array.Find(All, form => form.Entity == quantity.EntityType.Name);

    /// <summary>The form for a measure, or for one beneath it: IfcPositiveLengthMeasure is a length.</summary>
    public static QuantityForm? OfMeasure(string? measure)
    {
        NamedType? type = measure is null ? null : CoreSchema.Instance.FindType(measure);
        return type is null ? null : Array.Find(All, form => type.Is(CoreSchema.Instance.FindType(form.Measure)!));
    }

    private static QuantityForm Form<T>(QuantityKind kind, string measure)
        where T : IfcPhysicalSimpleQuantity => new(kind, typeof(T).Name, measure, $"{kind}Value");
}
