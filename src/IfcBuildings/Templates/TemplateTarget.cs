namespace IfcCodegen.Buildings;

/// <summary>An entity that a property set applies to, with its subtypes.</summary>
/// <param name="EntityName">Such as <c>IfcSlab</c>.</param>
/// <param name="PredefinedType">The predefined or user-defined type that it must have, or null for any.</param>
public sealed record TemplateTarget(string EntityName, string? PredefinedType)
{
    /// <summary>As in <c>IfcSlab</c> or <c>IfcSlab/ROOF</c>.</summary>
    public override string ToString() => PredefinedType is null ? EntityName : $"{EntityName}/{PredefinedType}";
}
