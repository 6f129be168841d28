using IfcCodegen.Buildings.TemplateRows;
using IfcGenerator.PropertySets.Common;

namespace IfcGenerator.PropertySets.Code;

/// <summary>Works out the entities that a set is offered on.</summary>
internal static class SetOwners
{
    /// <summary>
    /// An entity's type object has its name and one of these. IFC2X3 has styles for doors and windows.
    /// </summary>
    private static readonly string[] TypeSuffixes = ["Type", "Style"];

    /// <summary>An entity beneath another of them is left out, as it inherits the extension method.</summary>
    public static List<string> Of(SetRow set, ReleaseTypes release)
    {
        // As in IfcPropertySetTemplate, naming no entity sets no limit.
        List<string> named =
            set.Targets.Count == 0 ? [ReleaseTypes.AnyOwner] : [.. set.Targets.Select(target => target.Entity)];
        List<string> owners = [];
        foreach (string entity in named.Where(entity => release.Find(entity) is { IsEntity: true }))
        {
            if (set.AllowsOccurrences || release.Is(entity, ReleaseTypes.TypeObject))
            {
                owners.Add(entity);
            }

            if (set.AllowsTypes)
            {
                owners.AddRange(TypeObjectsOf(entity, release));
            }
        }

        bool IsBeneathAnother(string owner) => owners.Exists(other => other != owner && release.Is(owner, other));
        return [.. owners.Distinct().Where(owner => !IsBeneathAnother(owner))];
    }

    private static IEnumerable<string> TypeObjectsOf(string entity, ReleaseTypes release) =>
        entity switch
        {
            ReleaseTypes.AnyOwner or "IfcObject" => [ReleaseTypes.TypeObject],
            "IfcProduct" => ["IfcTypeProduct"],
            _ => TypeSuffixes
                .Select(suffix => entity + suffix)
                .Where(name => release.Is(name, ReleaseTypes.TypeObject)),
        };
}
