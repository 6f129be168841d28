using IfcCodegen.Core;

namespace IfcCodegen.Checks.Reports.Content;

/// <summary>Sorts findings by the part of the model that their instance is, in a coordinator's words.</summary>
internal static class Subjects
{
    public const string FileFormat = "File format";

    public static string Of(StepEntity? instance) =>
        instance?.InCore() switch
        {
            null => "Whole model",
            IfcRepresentationItem or IfcRepresentation or IfcProductRepresentation or IfcProfileDef => "Geometry",
            IfcRepresentationMap or IfcRepresentationContext or IfcObjectPlacement => "Geometry",
            IfcPropertyDefinition or IfcPropertyAbstraction or IfcPhysicalQuantity => "Properties",
            IfcMaterialDefinition => "Materials",
            IfcRelationship => "Relationships",
            IfcTypeObject => "Types",
            IfcSpatialElement or IfcProject => "Project and places",
            IfcProduct => "Elements",
            _ => "Other data",
        };
}
