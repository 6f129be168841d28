using IfcCodegen.Core;
using IfcCodegen.Core.Reading;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>Gives the values of one model's records in other units.</summary>
internal sealed class UnitConversion
{
    /// <summary>A map projection changes lengths by less than this part.</summary>
    private const double MaxDistortion = 0.01;

    private readonly UnitSystem _source;
    private readonly UnitSystem? _target;
    private readonly Scale _length;
    private readonly ShapeNumbers? _shapes;
    private readonly Dictionary<ExpressType, Scale?> _scales = [];

    /// <param name="source">The units that the records are in.</param>
    /// <param name="target">Null for SI, in which values are compared. What has no SI unit then stays as it is.</param>
    /// <exception cref="InvalidOperationException">
    /// A unit of length or angle is broken, and there is a target.
    /// </exception>
    public UnitConversion(UnitSystem source, UnitSystem? target)
    {
        _source = source;
        _target = target;
        _length = ScaleOfGeometry(source.Length, target?.Length);
        Scale angle = ScaleOfGeometry(source.PlaneAngle, target?.PlaneAngle);

        // For comparing, parameters are brought into one form also where the file is in SI.
        if (target is null || _length != Scale.One || angle != Scale.One)
        {
            _shapes = new ShapeNumbers(
                new CurveParameters(_length.Factor, angle.Factor, source.PlaneAngle.Factor ?? 1)
            );
        }
    }

    /// <summary>The target's units of length in one of the source.</summary>
    public double LengthFactor => _length.Factor;

    public RecordDraft Convert(StepEntity record)
    {
        var draft = new RecordDraft(record);
        for (int position = 0; position < draft.Values.Length; position++)
        {
            StepValue value = draft.Values[position];
            bool mayHoldNumbers = value.IsNumber() || value.Kind == StepValueKind.Aggregate;
            if (mayHoldNumbers && draft.Kind.IsStored(position) && !draft.Kind.IsSubject(position))
            {
                ConvertMeasures(record, draft, position);
            }
        }

        if (_shapes is null)
        {
            return draft;
        }

        if (draft.Kind.Type.IsKnown)
        {
            ConvertUntyped(record, draft, _shapes);
        }
        else if (_target is not null && Array.Exists(draft.Values, HoldsReal))
        {
            ProblemLog.Report(record, $"{draft.Kind.Type.Schema} lacks its entity, so its numbers were not converted");
        }

        return draft;
    }

    private static bool HoldsReal(StepValue value) =>
        value.Kind == StepValueKind.Real || (value.Kind == StepValueKind.Aggregate && value.AsList().Any(HoldsReal));

    private static Scale ScaleOfGeometry(MeasureUnit source, MeasureUnit? target)
    {
        Scale? scale = Scale.Between(source, target);
        if (scale is null && target is not null)
        {
            throw new InvalidOperationException(
                $"The {source.Kind} '{source}' cannot be converted to '{target}'. Nothing was changed."
            );
        }

        return scale ?? Scale.One;
    }

    private void ConvertMeasures(StepEntity record, RecordDraft draft, int position)
    {
        string attribute = draft.Kind.Attributes[position].Name;
        StepValue value = draft.Values[position];
        if (OwnUnits.Cover(record, draft, attribute))
        {
            return;
        }

        double Convert(StepValue number)
        {
            Scale? scale = ScaleOf(number.Type);
            if (scale is null)
            {
                NameOwnUnit(record, draft, attribute, (NamedType)number.Type!);
            }

            return (scale ?? Scale.One).Apply(number.AsReal());
        }

        if (draft.Kind.Is("IfcTableRow") && value.Kind == StepValueKind.Aggregate)
        {
            bool[] hasOwnUnit = OwnUnits.OfCells(record);
            IEnumerable<StepValue> cells = value
                .AsList()
                .Select((cell, i) => hasOwnUnit.ElementAtOrDefault(i) ? cell : RecordDraft.MapNumbers(cell, Convert));
            draft.Values[position] = StepValue.FromElements(cells).WithType(value.Type);
        }
        else
        {
            draft.Values[position] = RecordDraft.MapNumbers(value, Convert);
        }
    }

    /// <summary>A value that cannot be converted, such as money, keeps its meaning by naming its unit.</summary>
    private void NameOwnUnit(StepEntity record, RecordDraft draft, string attribute, NamedType measure)
    {
        MeasureUnit unit = _source.ForMeasure(measure.Name)!;
        if (OwnUnits.AttributeFor(draft.Kind, attribute) is { } unitAttribute && unit.Definition is not null)
        {
            draft[unitAttribute] = unit.Definition;
        }
        else
        {
            ProblemLog.Report(record, $"its {attribute} is in '{unit}', which cannot be converted, and was left so");
        }
    }

    /// <summary>Null if the type's unit cannot be converted.</summary>
    private Scale? ScaleOf(ExpressType? type)
    {
        if (type is not DefinedType measure)
        {
            return Scale.One;
        }

        if (!_scales.TryGetValue(measure, out Scale? scale))
        {
            scale = FindScale(measure);
            _scales[measure] = scale;
        }

        return scale;
    }

    private Scale? FindScale(DefinedType measure)
    {
        if (_source.ForMeasure(measure.Name) is not { } from)
        {
            return Scale.One;
        }

        if (_target is null)
        {
            return Scale.Between(from, target: null) ?? Scale.One;
        }

        if (_target.ForMeasure(measure.Name) is not { } to)
        {
            return null;
        }

        bool isSameWithoutFactor = from.Factor is null && to.Factor is null && from.Name == to.Name;
        return isSameWithoutFactor ? Scale.One : Scale.Between(from, to);
    }

    private void ConvertUntyped(StepEntity record, RecordDraft draft, ShapeNumbers shapes)
    {
        try
        {
            if (draft.Kind.Is(nameof(IfcMapConversion)))
            {
                ConvertMapScale(record, draft);
            }
            else if (!draft.Kind.Is(nameof(IfcCartesianPoint)))
            {
                shapes.Convert(record, draft);
            }
        }
        catch (StepAttributeException fault)
        {
            ProblemLog.Report(fault);
            ProblemLog.Report(record, "it depends on a broken record, so its parameters were not converted");
        }
    }

    /// <summary>Where the map has a unit of its own, the scale leads from the project's unit to that one.</summary>
    private void ConvertMapScale(StepEntity conversion, RecordDraft draft)
    {
        StepEntity? mapUnit = conversion.FirstLinked("TargetCRS")?.FirstLinked("MapUnit");
        if (
            mapUnit?.InCore() is not IfcUnit
            || MeasureUnit.Of(mapUnit).Factor / _source.Length.Factor is not double ratio
        )
        {
            return;
        }

        // Files also give the inverse, or leave the units out of it, and mean a map of true size.
        StepValue written = draft[nameof(IfcMapConversion.Scale)];
        double scale = written.IsNumber() ? written.AsReal() : 1;
        double[] readings = [scale * ratio, scale / ratio, scale];
        double trueScale = readings.FirstOrDefault(reading => Math.Abs(reading - 1) < MaxDistortion, readings[0]);
        draft[nameof(IfcMapConversion.Scale)] = Scale.Tidy(trueScale / ratio / _length.Factor);
    }
}
