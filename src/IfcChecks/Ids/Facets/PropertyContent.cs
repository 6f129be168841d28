using IfcCodegen.Buildings;
using IfcCodegen.Checks.Ids.Values;
using IfcCodegen.Core;
using IfcCodegen.Core.Reading;
using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Ids.Facets;

/// <summary>The values of one property or quantity, whatever its kind, each with its own type and unit.</summary>
internal sealed class PropertyContent
{
    private readonly FoundProperty _property;
    private readonly UnitSystem _units;
    private readonly List<Item> _items = [];

    public PropertyContent(FoundProperty property, UnitSystem units)
    {
        RecordShape.RequireAligned(property.Definition.InRelease());
        _property = property;
        _units = units;
        if (property.Definition is IfcPropertyTableValue table)
        {
            AddEach(PropertyReader.ListOf(table.DefiningValues), table.DefiningUnit);
        }

        StepValue value = PropertyReader.ValueOf(property);
        AddEach(value, PropertyReader.UnitOf(property.Definition));
    }

    /// <summary>Whether it has no value at all, not even an empty one.</summary>
    public bool IsUnset => _items.Count == 0;

    /// <summary>
    /// One value of the type must match. A range is the exception: all must lie in it, and so must the open end of a
    /// bounded value.
    /// </summary>
    public bool Matches(string? dataType, Constraint? constraint)
    {
        // IDS does not look into a property that refers to an instance.
        if (_property.Definition is IfcPropertyReferenceValue)
        {
            return false;
        }

        List<Item> eligible = _items.FindAll(item => !ModelValues.IsEmpty(item.Value) && item.IsOf(dataType));
        if (eligible.Count == 0 || constraint is null)
        {
            return eligible.Count > 0;
        }

        bool Admits(Item item) => constraint.Matches(ModelValues.ToScalar(item.Value, UnitOf(item)));
        bool isRange = constraint.HasLowerBound || constraint.HasUpperBound;
        return isRange ? eligible.TrueForAll(Admits) && !IsOpenBeyond(constraint) : eligible.Exists(Admits);
    }

    /// <summary>As in <c>'Pset_DoorCommon.FireRating' is the IfcLabel 'EI30'</c>.</summary>
    public override string ToString()
    {
        string name = Quoting.Quote($"{_property.SetName}.{_property.Name}");
        string inherited = _property.IsFromType ? " of its type" : "";
        string values = IsUnset ? "not set" : Quoting.List(_items.Select(Describe), "and");
        string openEnd = _property.Definition switch
        {
            IfcPropertyBoundedValue { LowerBoundValue: null } => ", without a lower bound",
            IfcPropertyBoundedValue { UpperBoundValue: null } => ", without an upper bound",
            _ => "",
        };
        return $"{name}{inherited} is {values}{openEnd}";
    }

    private void AddEach(StepValue value, IfcUnit? ownUnit)
    {
        IEnumerable<StepValue> values = value.Kind == StepValueKind.Aggregate && HoldsList() ? value.AsList() : [value];
        _items.AddRange(values.Where(each => !each.IsUnset).Select(each => new Item(each, ownUnit)));
    }

    /// <summary>A single value may be a list too, as a compound angle is, and then counts as one.</summary>
    private bool HoldsList() => _property.Definition is not IfcPropertySingleValue;

    private bool IsOpenBeyond(Constraint range)
    {
        if (_property.Definition is not IfcPropertyBoundedValue bounded)
        {
            return false;
        }

        bool isOpenBelow = range.HasLowerBound && bounded.LowerBoundValue is null;
        bool isOpenAbove = range.HasUpperBound && bounded.UpperBoundValue is null;
        return isOpenBelow || isOpenAbove;
    }

    private MeasureUnit? UnitOf(Item item) =>
        item.OwnUnit is StepEntity own ? MeasureUnit.Of(own) : ModelValues.UnitOf(item.Value, _units);

    private string Describe(Item item)
    {
        string value = ModelValues.Describe(item.Value, UnitOf(item));
        bool showsType = item.TypeName is not null && !ModelValues.IsEmpty(item.Value);
        return showsType ? $"the {item.TypeName} {value}" : value;
    }

    private readonly record struct Item(StepValue Value, IfcUnit? OwnUnit)
    {
        public string? TypeName => (Value.Type as NamedType)?.Name;

        public bool IsOf(string? dataType) =>
            dataType is null || dataType.Equals(TypeName, StringComparison.OrdinalIgnoreCase);
    }
}
