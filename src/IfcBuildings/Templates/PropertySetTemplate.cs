using IfcCodegen.Buildings.TemplateRows;

namespace IfcCodegen.Buildings;

/// <summary>What the standard says about a property set or quantity set: where it belongs, and what it holds.</summary>
public sealed class PropertySetTemplate
{
    private readonly SetRow _row;
    private readonly Dictionary<string, PropertyTemplate> _byName = [];

    internal PropertySetTemplate(SetRow row)
    {
        _row = row;
        Targets = [.. row.Targets.Select(target => new TemplateTarget(target.Entity, target.PredefinedType))];
        Properties = [.. row.Properties.Select(property => new PropertyTemplate(property))];
        foreach (PropertyTemplate property in Properties)
        {
            _byName.TryAdd(property.Name, property);
        }
    }

    /// <summary>Its name, such as <c>Pset_WallCommon</c>.</summary>
    public string Name => _row.Name;

    /// <summary>Whether it is an IfcElementQuantity, and not an IfcPropertySet.</summary>
    public bool IsQuantitySet => _row.Properties.Any(property => property.IsQuantity);

    /// <summary>
    /// The entities that the template names. Their type objects, such as IfcWallType for IfcWall, are meant too if
    /// <see cref="AllowsTypes"/>. A few templates name none.
    /// </summary>
    public IReadOnlyList<TemplateTarget> Targets { get; }

    /// <summary>Whether something other than a type object may have the set.</summary>
    public bool AllowsOccurrences => _row.AllowsOccurrences;

    /// <summary>Whether a type object may have the set.</summary>
    public bool AllowsTypes => _row.AllowsTypes;

    /// <summary>Its properties or quantities, in the template's order.</summary>
    public IReadOnlyList<PropertyTemplate> Properties { get; }

    /// <summary>The property or quantity of a name, or null. Letter case counts.</summary>
    public PropertyTemplate? Find(string name) => _byName.GetValueOrDefault(name);

    /// <summary>Its name.</summary>
    public override string ToString() => Name;
}
