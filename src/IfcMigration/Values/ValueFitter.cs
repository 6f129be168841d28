using IfcCodegen.Metadata;

namespace IfcCodegen.Migration;

/// <summary>Fits a value of the source to a type of the target, and notes on the draft what that costs.</summary>
internal sealed class ValueFitter(StepSchema target, TranslatedRecords records)
{
    private const string StyleAssignment = "IfcPresentationStyleAssignment";

    /// <summary>Unset where the value is unset or lost.</summary>
    public StepValue Fit(StepValue value, ExpressType type, RecordDraft draft)
    {
        if (value.Kind is StepValueKind.Unset or StepValueKind.Derived)
        {
            return default;
        }

        if (value.Kind == StepValueKind.Invalid)
        {
            return Lose(draft, "it is broken in the source");
        }

        if (type.Underlying() is AggregateType aggregate)
        {
            return FitAggregate(value, aggregate, draft);
        }

        if (value.Kind == StepValueKind.Entity)
        {
            StepValue result = Resolve(value.AsEntity(), draft);
            return result.IsUnset ? default : FitResult(result, type, draft);
        }

        return FitPlain(value, type, draft);
    }

    private static StepValue Lose(RecordDraft draft, string cause)
    {
        draft.Lost($"{draft.Attribute} loses a value: {cause}.");
        return default;
    }

    private StepValue Resolve(StepEntity referenced, RecordDraft draft)
    {
        StepValue result = records.Resolve(referenced, draft);
        return result.IsUnset ? Lose(draft, $"its {referenced.EntityName} cannot be carried over") : result;
    }

    /// <summary>Fits what a reference has become, which is of the target already.</summary>
    private StepValue FitResult(StepValue result, ExpressType type, RecordDraft draft)
    {
        if (result.Kind == StepValueKind.Aggregate)
        {
            return Lose(draft, $"{target.Name} takes no list there");
        }

        if (result.Kind != StepValueKind.Entity)
        {
            return FitPlain(result, type, draft);
        }

        StepEntity record = result.AsEntity();
        if (type.Accepts(record.EntityType))
        {
            return result;
        }

        if (record.IsA("IfcPresentationStyle") && type.Accepts(target.FindType(StyleAssignment)))
        {
            draft.Changed($"Its styles are wrapped in an {StyleAssignment}.");
            return target.New(StyleAssignment, ("Styles", SchemaQueries.ListOf(result)));
        }

        return Lose(draft, $"{target.Name} takes no {record.EntityName} there");
    }

    private StepValue FitPlain(StepValue value, ExpressType type, RecordDraft draft)
    {
        StepValue fitted =
            type.Kind == ExpressTypeKind.Select ? FitMember(value, type, draft) : SimpleValues.Fit(value, type);
        if (fitted.IsUnset)
        {
            return FitOtherwise(value, type, draft);
        }

        if (SimpleValues.ExceededWidth(value, type) is { } width)
        {
            draft.Lost(FormattableString.Invariant($"{draft.Attribute} is cut to {width} characters."));
            return string.Concat(value.AsString().EnumerateRunes().Take(width));
        }

        return fitted;
    }

    private StepValue FitOtherwise(StepValue value, ExpressType type, RecordDraft draft)
    {
        if (value.Kind == StepValueKind.String && Dates.ToRecord(value.AsString(), type, target) is { } date)
        {
            draft.Changed($"{draft.Attribute} becomes an {date.EntityName}.");
            return date;
        }

        if (value.Kind != StepValueKind.Enumeration)
        {
            return Lose(draft, $"it does not fit {type} of {target.Name}");
        }

        bool namesKind = draft.Attribute is "PredefinedType" or "UnitType";
        if (namesKind && type.HasItem("USERDEFINED") && TypeLabels.IsFree(draft))
        {
            draft.UserDefinedType = value.AsString();
            draft.Changed($"{draft.Attribute} {value.AsString()} becomes a user-defined type of that name.");
            return StepValue.FromItem("USERDEFINED");
        }

        return Lose(draft, $"{type} of {target.Name} has no {value.AsString()}");
    }

    private StepValue FitMember(StepValue value, ExpressType select, RecordDraft draft)
    {
        foreach (string name in SimpleValues.TypeNamesFor(value))
        {
            NamedType? member = target.FindType(name);
            if (member is null || !select.Accepts(member) || SimpleValues.ExceededWidth(value, member) is not null)
            {
                continue;
            }

            StepValue fitted = member.Underlying() is AggregateType aggregate
                ? FitAggregate(value, aggregate, draft)
                : SimpleValues.Fit(value, member);
            if (fitted.IsUnset)
            {
                continue;
            }

            if (value.Type is NamedType before && before.Name != member.Name)
            {
                draft.Changed($"{draft.Attribute} changes its type from {before.Name} to {member.Name}.");
            }

            return fitted.WithType(member);
        }

        return default;
    }

    private StepValue FitAggregate(StepValue value, AggregateType type, RecordDraft draft)
    {
        IReadOnlyList<StepValue> originals = value.Elements();
        List<StepValue> elements = new(originals.Count);
        foreach (StepValue original in originals)
        {
            AddElement(elements, original, type, draft);
        }

        var before = value.Type?.Underlying() as AggregateType;
        if (ForbidsRepeats(type) && !ForbidsRepeats(before))
        {
            elements = WithoutRepeats(elements, draft);
        }

        // A list that breaks bounds which both releases share is no worse for being copied.
        bool wasTooLong = originals.Count > before?.UpperBound;
        bool wasTooShort = originals.Count < before?.LowerBound && elements.Count == originals.Count;
        bool hasCountBounds = type.Kind != ExpressTypeKind.Array;
        if (hasCountBounds && elements.Count > type.UpperBound && !wasTooLong)
        {
            Lose(draft, $"{target.Name} takes fewer there");
            return StepValue.FromElements(elements.Take((int)type.UpperBound.Value));
        }

        if (hasCountBounds && elements.Count < type.LowerBound && !wasTooShort)
        {
            return elements.Count == 0 ? default : Lose(draft, $"{target.Name} needs more there");
        }

        return StepValue.FromElements(elements);
    }

    private static bool ForbidsRepeats(AggregateType? type) =>
        type is { IsUnique: true } or { Kind: ExpressTypeKind.Set };

    private List<StepValue> WithoutRepeats(List<StepValue> elements, RecordDraft draft)
    {
        List<StepValue> distinct = [.. elements.Distinct()];
        if (distinct.Count < elements.Count)
        {
            Lose(draft, $"{target.Name} takes no member twice there");
        }

        return distinct;
    }

    private void AddElement(List<StepValue> elements, StepValue original, AggregateType type, RecordDraft draft)
    {
        if (original.IsUnset)
        {
            Lose(draft, "a member of the list is unset");
            return;
        }

        if (original.Kind != StepValueKind.Entity)
        {
            AddIfSet(elements, Fit(original, type.ElementType, draft));
            return;
        }

        // One record may have become several, as a style assignment becomes its styles.
        StepValue result = Resolve(original.AsEntity(), draft);
        bool isSeveral = result.Kind == StepValueKind.Aggregate;
        foreach (StepValue member in result.Elements())
        {
            if (!isSeveral || !elements.Contains(member))
            {
                AddIfSet(elements, FitResult(member, type.ElementType, draft));
            }
        }
    }

    private static void AddIfSet(List<StepValue> elements, StepValue element)
    {
        if (!element.IsUnset)
        {
            elements.Add(element);
        }
    }
}
