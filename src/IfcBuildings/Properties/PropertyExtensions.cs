using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings;

/// <summary>
/// Reads the properties and quantities of an object, type, project, material or profile of any release. Broken records
/// are left out, and listed by <see cref="QueryProblems.GetQueryProblems"/>.
/// </summary>
public static class PropertyExtensions
{
    /// <summary>Its own properties and quantities, then those of its type that it does not override.</summary>
    /// <exception cref="ArgumentException">The instance is in no model.</exception>
    public static IReadOnlyList<PropertyValue> GetAllProperties(this StepEntity owner) => Read(owner, setName: null);

    /// <summary>
    /// As <see cref="GetAllProperties(StepEntity)"/>, for the sets of one name. No other set is read.
    /// </summary>
    /// <exception cref="ArgumentException">The instance is in no model.</exception>
    public static IReadOnlyList<PropertyValue> GetAllProperties(this StepEntity owner, string setName)
    {
        ArgumentNullException.ThrowIfNull(setName);
        return Read(owner, setName);
    }

    /// <summary>
    /// The property or quantity of a set and name, its own or else its type's, or null. Letter case counts.
    /// </summary>
    /// <exception cref="ArgumentException">The instance is in no model.</exception>
    public static PropertyValue? GetProperty(this StepEntity owner, string setName, string name)
    {
        ArgumentNullException.ThrowIfNull(setName);
        ArgumentNullException.ThrowIfNull(name);
        FoundProperty? found = Find(owner.InCore(), setName, name);
        return found is null ? null : new PropertyValue(found.Value, owner.Model!);
    }

    /// <summary>
    /// The names of its own sets and its type's, each once. Unlike the properties, they show an empty set.
    /// </summary>
    /// <exception cref="ArgumentException">The instance is in no model.</exception>
    public static IReadOnlyList<string> GetPropertySetNames(this StepEntity owner)
    {
        StepEntity core = owner.InCore();
        IfcTypeObject? type = Hierarchy.TypeOf(core);
        IEnumerable<StepEntity> inherited = type is null ? [] : PropertyFinder.SetsOf(type);
        return [.. PropertyFinder.SetsOf(core).Concat(inherited).Select(PropertyFinder.NameOfSet).Distinct()];
    }

    internal static FoundProperty? Find(StepEntity core, string setName, string name)
    {
        foreach (FoundProperty found in PropertyFinder.OwnAndInherited(core, setName))
        {
            if (found.Name == name)
            {
                return found;
            }
        }

        return null;
    }

    private static List<PropertyValue> Read(StepEntity owner, string? setName)
    {
        List<FoundProperty> found = PropertyFinder.OwnAndInherited(owner.InCore(), setName);
        StepModel model = owner.Model!;
        return found.ConvertAll(property => new PropertyValue(property, model));
    }
}
