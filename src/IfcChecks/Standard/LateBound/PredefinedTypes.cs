using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.LateBound;

/// <summary>Reads the PredefinedType, which each entity declares on its own, from records of a release.</summary>
internal static class PredefinedTypes
{
    public const string Attribute = "PredefinedType";
    public const string UserDefined = "USERDEFINED";
    public const string NotDefined = "NOTDEFINED";

    /// <summary>The attribute in which an object or a type object names its user-defined type.</summary>
    public static string LabelAttributeOf(StepEntity record)
    {
        if (record.IsA("IfcTypeProcess"))
        {
            return "ProcessType";
        }

        if (record.IsA("IfcTypeResource"))
        {
            return "ResourceType";
        }

        return record.IsA(nameof(IfcTypeObject)) ? nameof(IfcElementType.ElementType) : nameof(IfcObject.ObjectType);
    }

    /// <summary>The record's own predefined or user-defined type, or else that of its type object.</summary>
    public static string? EffectiveOf(StepEntity record)
    {
        if (record.TextOf(Attribute) is not null)
        {
            return OwnOf(record);
        }

        return TypeObjectOf(record) is { } type ? OwnOf(type) : null;
    }

    public static StepEntity? TypeObjectOf(StepEntity record)
    {
        if (record.InCore() is not IfcObject occurrence || occurrence.IsTypedBy.Count == 0)
        {
            return null;
        }

        return occurrence.IsTypedBy[0].RelatingType.InOwnSchema();
    }

    private static string? OwnOf(StepEntity record)
    {
        string? predefined = record.TextOf(Attribute);
        return predefined == UserDefined ? record.TextOf(LabelAttributeOf(record)) : predefined;
    }
}
