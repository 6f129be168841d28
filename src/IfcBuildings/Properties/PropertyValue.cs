using System.Globalization;
using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings;

/// <summary>A property or quantity, with the value that it had when it was asked for.</summary>
public sealed class PropertyValue
{
    private readonly FoundProperty _found;
    private readonly StepModel _model;
    private readonly StepValue _value;

    /// <summary>The first column of a table property.</summary>
    private readonly StepValue _definingValues;

    /// <param name="found">Where it is.</param>
    /// <param name="model">The caller's model or view.</param>
    internal PropertyValue(FoundProperty found, StepModel model)
    {
        _found = found;
        _model = model;
        _value = PropertyReader.ValueOf(found);
        if (found.Definition is IfcPropertyTableValue table)
        {
            _definingValues = table.Read(static table => PropertyReader.ListOf(table.DefiningValues));
        }

        Kind = KindOf(found);
        Value = Compose(unitOf: null, definingUnitOf: null);
    }

    /// <summary>
    /// The name of its set, such as <c>Pset_WallCommon</c>. A predefined set without one has its entity's.
    /// </summary>
    public string SetName => _found.SetName;

    /// <summary>Its name. Inside a complex property or quantity it reads <c>Outer.Inner</c>.</summary>
    public string Name => _found.Name;

    /// <summary>How it holds its value.</summary>
    public PropertyKind Kind { get; }

    /// <summary>
    /// The value in <see cref="Unit"/>, shaped as <see cref="Kind"/> says. A plain value is a <see cref="string"/>,
    /// <see cref="bool"/>, <see cref="long"/>, <see cref="double"/>, <see cref="StepBinary"/> or
    /// <see cref="Logical.Unknown"/>. A list is an <see cref="IReadOnlyList{T}"/> of <see cref="object"/>.
    /// </summary>
    public object? Value { get; }

    /// <summary>
    /// As <see cref="Value"/>, with each number that has a unit as a <see cref="double"/> in SI. Money stays as it is.
    /// A number whose unit cannot be converted is null.
    /// </summary>
    public object? SIValue =>
        Compose(
            number => ConvertibleUnitOf(number, PropertyReader.UnitOf),
            number => ConvertibleUnitOf(number, static table => ((IfcPropertyTableValue)table).DefiningUnit)
        );

    /// <summary>
    /// The value's type, such as <c>IfcLengthMeasure</c>, or that of a list's elements. Null without a value.
    /// </summary>
    public string? TypeName => PlainValues.TypeNameOf(_value);

    /// <summary>For a table property, the type of its <see cref="PropertyTableRow.Defining"/> values.</summary>
    public string? DefiningTypeName => PlainValues.TypeNameOf(_definingValues);

    /// <summary>Its own unit, or else the project's for its type. Null for a value that has none.</summary>
    public MeasureUnit? Unit => UnitOf(_value, PropertyReader.UnitOf);

    /// <summary>Whether it comes from the element's type.</summary>
    public bool IsFromType => _found.IsFromType;

    /// <summary>The record of its set, which other elements may share.</summary>
    /// <exception cref="InvalidOperationException">An edit has removed the record since.</exception>
    public StepEntity Set => _found.Set.InView(_model.Schema);

    /// <summary>Its own record, which other elements may share. For a predefined property it is the set.</summary>
    /// <exception cref="InvalidOperationException">An edit has removed the record since.</exception>
    public StepEntity Definition => _found.Definition.InView(_model.Schema);

    /// <summary>As in <c>Pset_WallCommon.IsExternal = .T.</c>.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{SetName}.{Name} = {_value}");

    internal static PropertyKind KindOf(FoundProperty found) =>
        found.Definition switch
        {
            IfcPropertySingleValue => PropertyKind.SingleValue,
            IfcPropertyEnumeratedValue => PropertyKind.Enumerated,
            IfcPropertyListValue => PropertyKind.List,
            IfcPropertyBoundedValue => PropertyKind.Bounded,
            IfcPropertyTableValue => PropertyKind.Table,
            IfcPropertyReferenceValue => PropertyKind.Reference,
            IfcPhysicalQuantity => PropertyKind.Quantity,
            _ => PropertyKind.Predefined,
        };

    private static object? ElementOf(object? list, int index) =>
        list is object?[] elements && index < elements.Length ? elements[index] : null;

    private object? Compose(Func<StepValue, MeasureUnit?>? unitOf, Func<StepValue, MeasureUnit?>? definingUnitOf)
    {
        object? plain = PlainValues.Of(_value, _model.Schema, unitOf);
        if (plain is not object?[] elements)
        {
            return plain;
        }

        switch (Kind)
        {
            case PropertyKind.Bounded:
                return new PropertyBounds(elements[0], elements[1], ElementOf(elements, 2));
            case PropertyKind.Table:
                object? defining = PlainValues.Of(_definingValues, _model.Schema, definingUnitOf);
                return elements
                    .Select((defined, row) => new PropertyTableRow(ElementOf(defining, row), defined))
                    .ToArray();
            default:
                return elements;
        }
    }

    private MeasureUnit? ConvertibleUnitOf(StepValue number, Func<StepEntity, IfcUnit?> ownUnitOf)
    {
        MeasureUnit? unit = UnitOf(number, ownUnitOf);
        return unit?.Kind == AssignedUnits.MonetaryKind ? null : unit;
    }

    private MeasureUnit? UnitOf(StepValue value, Func<StepEntity, IfcUnit?> ownUnitOf)
    {
        try
        {
            if (ownUnitOf(_found.Definition) is StepEntity own)
            {
                return MeasureUnit.Of(own);
            }
        }
        catch (StepAttributeException fault)
        {
            ProblemLog.Report(fault);
            return MeasureUnit.Unreadable(kind: "");
        }

        string? typeName = PlainValues.TypeNameOf(value);
        return typeName is null ? null : UnitSystem.ForMeasure(_model, typeName);
    }
}
