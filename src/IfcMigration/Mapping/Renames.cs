using IfcCodegen.Metadata;

namespace IfcCodegen.Migration;

/// <summary>Attributes that have another name in another release. Each pair holds in both directions.</summary>
internal static class Renames
{
    private static readonly (string Entity, string One, string Other)[] Pairs =
    [
        .. OfCoreMap(),
        ("IfcActionRequest", "Identification", "RequestID"),
        ("IfcApproval", "TimeOfApproval", "ApprovalDateTime"),
        ("IfcApproval", "Status", "ApprovalStatus"),
        ("IfcApproval", "Level", "ApprovalLevel"),
        ("IfcApproval", "Qualifier", "ApprovalQualifier"),
        ("IfcApprovalRelationship", "RelatedApprovals", "RelatedApproval"),
        ("IfcAsset", "Identification", "AssetID"),
        ("IfcBoundaryEdgeCondition", "TranslationalStiffnessByLengthX", "LinearStiffnessByLengthX"),
        ("IfcBoundaryEdgeCondition", "TranslationalStiffnessByLengthY", "LinearStiffnessByLengthY"),
        ("IfcBoundaryEdgeCondition", "TranslationalStiffnessByLengthZ", "LinearStiffnessByLengthZ"),
        ("IfcBoundaryFaceCondition", "TranslationalStiffnessByAreaX", "LinearStiffnessByAreaX"),
        ("IfcBoundaryFaceCondition", "TranslationalStiffnessByAreaY", "LinearStiffnessByAreaY"),
        ("IfcBoundaryFaceCondition", "TranslationalStiffnessByAreaZ", "LinearStiffnessByAreaZ"),
        ("IfcBoundaryNodeCondition", "TranslationalStiffnessX", "LinearStiffnessX"),
        ("IfcBoundaryNodeCondition", "TranslationalStiffnessY", "LinearStiffnessY"),
        ("IfcBoundaryNodeCondition", "TranslationalStiffnessZ", "LinearStiffnessZ"),
        ("IfcConstructionResource", "Identification", "ResourceIdentifier"),
        ("IfcCostSchedule", "Identification", "ID"),
        ("IfcCostValue", "Category", "CostType"),
        ("IfcDocumentInformation", "Identification", "DocumentId"),
        ("IfcInventory", "PredefinedType", "InventoryType"),
        ("IfcMaterialRelationship", "MaterialExpression", "Expression"),
        ("IfcPermit", "Identification", "PermitID"),
        ("IfcProcedure", "Identification", "ProcedureID"),
        ("IfcProcedure", "PredefinedType", "ProcedureType"),
        ("IfcProfileProperties", "Name", "ProfileName"),
        ("IfcProjectOrder", "Identification", "ID"),
        ("IfcQuantityNumber", "NumberValue", "CountValue"),
        ("IfcRelCoversSpaces", "RelatingSpace", "RelatedSpace"),
        ("IfcSpace", "PredefinedType", "InteriorOrExteriorSpace"),
        ("IfcStructuralCurveConnection", "AxisDirection", "Axis"),
        ("IfcStructuralLoadTemperature", "DeltaTConstant", "DeltaT_Constant"),
        ("IfcStructuralLoadTemperature", "DeltaTY", "DeltaT_Y"),
        ("IfcStructuralLoadTemperature", "DeltaTZ", "DeltaT_Z"),
        ("IfcTask", "Identification", "TaskId"),
        ("IfcWindowType", "PartitioningType", "OperationType"),
        ("IfcWorkControl", "Identification", "Identifier"),
        ("IfcWorkControl", "PredefinedType", "WorkControlType"),
        ("IfcWorkTime", "StartDate", "Start"),
        ("IfcWorkTime", "FinishDate", "Finish"),
    ];

    /// <summary>The attribute of the source that fills one of the target, or null.</summary>
    public static EntityAttribute? SourceOf(string targetAttribute, EntityType source, EntityType target)
    {
        if (source.ExplicitAttribute(targetAttribute) is { } namesake)
        {
            return namesake;
        }

        foreach ((string entity, string one, string other) in Pairs)
        {
            bool isAboutAttribute = targetAttribute == one || targetAttribute == other;
            if (!isAboutAttribute || !(source.IsA(entity) || target.IsA(entity)))
            {
                continue;
            }

            string name = targetAttribute == one ? other : one;
            if (target.ExplicitAttribute(name) is null && source.ExplicitAttribute(name) is { } renamed)
            {
                return renamed;
            }
        }

        return null;
    }

    /// <summary>The lines <c>RENAME Entity.Attribute Other...</c> of schema/IfcCore.map.</summary>
    private static IEnumerable<(string, string, string)> OfCoreMap()
    {
        using var map = new StreamReader(typeof(Renames).Assembly.GetManifestResourceStream("IfcCore.map")!);
        foreach (string line in map.ReadToEnd().Split('\n'))
        {
            string[] words = line.Split([' ', '.', '\r'], StringSplitOptions.RemoveEmptyEntries);
            if (words is ["RENAME", string entity, string attribute, .. string[] others])
            {
                foreach (string other in others)
                {
                    yield return (entity, attribute, other);
                }
            }
        }
    }
}
