using IfcCodegen.Checks.Ids.Values;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Checks.Ids.Facets;

/// <summary>Finds what IDS takes for the predefined type of an instance.</summary>
internal static class PredefinedTypes
{
    private const string UserDefined = "USERDEFINED";
    private const string NotDefined = "NOTDEFINED";

    /// <summary>An entity has at most one of these, for the name of a type that its enumeration lacks.</summary>
    private static readonly string[] UserTypeAttributes = ["ObjectType", "ElementType", "ProcessType", "ResourceType"];

    /// <summary>
    /// Its type object's, unless that defines none. A user's own type goes by its name and by <c>USERDEFINED</c>.
    /// </summary>
    public static string[] Of(StepEntity instance)
    {
        StepEntity? type = Hierarchy.TypeOf(TargetModel.InCore(instance))?.InRelease();
        string[] inherited = type is null ? [] : OwnOf(type);
        if (inherited is not ([] or [NotDefined]))
        {
            return inherited;
        }

        string[] own = OwnOf(instance);
        return own.Length > 0 ? own : inherited;
    }

    private static string[] OwnOf(StepEntity instance)
    {
        if (!instance.EntityType.IsKnown)
        {
            throw new UndecidedException($"{instance} is of no entity that the schema has.");
        }

        RecordShape.RequireAligned(instance);
        string? item = ModelValues.Text(instance, "PredefinedType");
        if (item != UserDefined)
        {
            return item is null ? [] : [item];
        }

        foreach (string attribute in UserTypeAttributes)
        {
            if (ModelValues.Text(instance, attribute) is { Length: > 0 } name)
            {
                return [name, UserDefined];
            }
        }

        return [UserDefined];
    }
}
