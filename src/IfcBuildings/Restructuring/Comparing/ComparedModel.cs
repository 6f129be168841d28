using IfcCodegen.Core;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>One side of a comparison: its records in a form that does not depend on units or on defaults.</summary>
internal sealed class ComparedModel(StepModel model)
{
    /// <summary>What says who wrote a record or which it is, and not what it means.</summary>
    private static readonly HashSet<string> IgnoredAttributes = ["GlobalId", "OwnerHistory", "ContextOfItems"];

    private readonly UnitConversion _toSI = new(model.GetUnitSystem(), target: null);
    private readonly PlacementChains _chains = new(isAnchor: _ => false);

    /// <summary>The attributes that are set, by name, in SI.</summary>
    public Dictionary<string, StepValue> AttributesOf(StepEntity record)
    {
        // A record that a conversion has drawn anew is in no model, and is in SI already.
        RecordDraft draft = record.Model is null ? new RecordDraft(record) : _toSI.Convert(record);
        if (record.Model is not null && GeometryOf(record, draft.Kind) is { } geometry)
        {
            return geometry;
        }

        Dictionary<string, StepValue> attributes = [];
        for (int position = 0; position < draft.Values.Length; position++)
        {
            StepValue value = draft.Values[position];
            string name = draft.Kind.IsStored(position)
                ? draft.Kind.Attributes[position].Name
                : FormattableString.Invariant($"Value {position + 1}");
            bool isSet =
                value.Kind is not (StepValueKind.Unset or StepValueKind.Derived) && !draft.Kind.IsDerived(position);
            if (isSet && !IgnoredAttributes.Contains(name))
            {
                attributes[name] = value;
            }
        }

        if (ShapeNumbers.HasIdleDepth(record))
        {
            attributes.Remove(nameof(IfcSurfaceOfLinearExtrusion.Depth));
        }

        return attributes;
    }

    /// <summary>Where a placement is, in metres, as far up as its chain can be worked out.</summary>
    public AnchoredFrame Locate(StepEntity? placement)
    {
        AnchoredFrame found = _chains.Resolve(placement?.InCore() as IfcObjectPlacement);
        return found with { Frame = InMetres(found.Frame) };
    }

    private static StepValue ListOf(Triple triple) => StepValue.FromElements([triple.X, triple.Y, triple.Z]);

    private Frame InMetres(Frame frame) => frame with { Origin = frame.Origin * _toSI.LengthFactor };

    /// <summary>A direction may have any length, and a placement may leave out its axes.</summary>
    private Dictionary<string, StepValue>? GeometryOf(StepEntity record, RecordKind kind)
    {
        if (kind.Is(nameof(IfcDirection)))
        {
            Triple? direction = ((IfcDirection)record.InCore()).Read(Frame.DirectionOf);
            return direction is { IsFinite: true } unit ? new() { ["DirectionRatios"] = ListOf(unit) } : null;
        }

        if (!kind.Is(nameof(IfcPlacement)) || record.InCore().Read(Frame.Of) is not { } frame)
        {
            return null;
        }

        Triple origin = InMetres(frame).Origin;
        return origin.IsFinite
            ? new()
            {
                ["Location"] = ListOf(origin),
                ["Axis"] = ListOf(frame.Z),
                ["RefDirection"] = ListOf(frame.X),
            }
            : null;
    }
}
