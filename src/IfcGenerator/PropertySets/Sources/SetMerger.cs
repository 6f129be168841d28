using IfcCodegen.Buildings.TemplateRows;

namespace IfcGenerator.PropertySets.Sources;

/// <summary>
/// Gathers the sets of one release. Several requirements or files may speak of one set, which then has all their
/// targets and properties. Where they differ on a property, the standard wins, and then the first.
/// </summary>
/// <param name="findStandard">Gives the standard's template of a name, if there is one.</param>
internal sealed class SetMerger(Func<string, SetRow?> findStandard)
{
    private readonly SortedDictionary<string, SetRow> _sets = new(StringComparer.Ordinal);

    public IEnumerable<SetRow> Sets => _sets.Values;

    public void AddStandard(string name) => _sets.TryAdd(name, findStandard(name)!);

    /// <param name="set">A company's set.</param>
    /// <param name="warn">Is told of each property that already has another type.</param>
    public void AddOwn(SetRow set, Action<string> warn)
    {
        SetRow? standard = findStandard(set.Name);
        SetRow known = _sets.GetValueOrDefault(set.Name) ?? standard ?? set with { Properties = [] };
        List<PropertyRow> properties = [.. known.Properties];
        foreach (PropertyRow property in set.Properties)
        {
            int index = properties.FindIndex(other => other.Name == property.Name);
            if (index < 0)
            {
                properties.Add(property);
                continue;
            }

            PropertyRow first = properties[index];
            if (first.TypeName is not null && property.TypeName is not null && first.TypeName != property.TypeName)
            {
                warn($"{set.Name}.{property.Name} is an {first.TypeName} already, so {property.TypeName} is not used.");
            }

            bool isStandard = standard?.Properties.Any(other => other.Name == property.Name) == true;
            properties[index] = isStandard ? first : Combine(first, property);
        }

        _sets[set.Name] = known with { Targets = [.. known.Targets.Union(set.Targets)], Properties = properties };
    }

    /// <summary>The accessor must hold what either allows, so it is an enum only if both list their items.</summary>
    private static PropertyRow Combine(PropertyRow first, PropertyRow second)
    {
        bool bothListItems = first.Items.Count > 0 && second.Items.Count > 0;
        IReadOnlyList<string> items = bothListItems ? [.. first.Items.Union(second.Items)] : [];
        return first with
        {
            Entity = first.Entity ?? second.Entity,
            TypeName = first.TypeName ?? second.TypeName,
            Items = first.Entity == PropertyRow.Enumerated ? first.Items : items,
        };
    }
}
