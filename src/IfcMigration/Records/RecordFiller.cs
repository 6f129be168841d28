using IfcCodegen.Metadata;

namespace IfcCodegen.Migration;

/// <summary>Gives a draft its values, by its plan.</summary>
internal sealed class RecordFiller(StepSchema target, ValueFitter fitter, MandatoryValues mandatory)
{
    private const string RelatingSet = "RelatingPropertyDefinition";

    private readonly SharedRecords _shared = new();

    /// <summary>Relationships that had to be split off, and that nothing refers to.</summary>
    public List<StepEntity> FurtherRecords { get; } = [];

    public void Fill(RecordDraft draft)
    {
        IReadOnlyList<StepValue> furtherSets = [];
        bool hasFolded = false;
        foreach ((EntityAttribute? from, EntityAttribute to) in draft.Plan.Pairs)
        {
            draft.Attribute = to.Name;
            StepValue value = from is null ? default : ValueOf(draft, from);
            if (from is null && to.Name is "HasProperties" or "Properties")
            {
                hasFolded = true;
                Set(draft, to, FoldLeftovers(draft));
                continue;
            }

            if (IsSeveralWhereOneFits(value, to))
            {
                furtherSets = [.. value.AsList().Skip(1)];
                value = value[0];
            }

            FillAttribute(draft, value, from, to);
        }

        if (!hasFolded)
        {
            NoteLeftovers(draft);
        }

        if (draft.Failure is null)
        {
            SplitOff(draft, furtherSets);
            TypeLabels.Write(draft);
            RuleRepairs.Apply(draft);
            _shared.Unshare(draft);
        }
    }

    /// <summary>A record of an unknown entity is read by position, as the product that it looks like.</summary>
    private static StepValue ValueOf(RecordDraft draft, EntityAttribute attribute)
    {
        if (draft.Source.EntityType.IsKnown)
        {
            return draft.Source.GetValue(attribute.Name);
        }

        int position = draft.Plan.Source.Attributes.ToList().IndexOf(attribute);
        return draft.Source.RecordValues.ElementAtOrDefault(position);
    }

    private static void Set(RecordDraft draft, EntityAttribute attribute, StepValue value)
    {
        if (value.IsUnset)
        {
            MigrationChange? loss = draft.Changes.FindLast(change => change.AttributeName == attribute.Name);
            draft.Failure ??= loss?.Message ?? $"It has no value for {attribute.Name}, which is mandatory.";
            return;
        }

        draft.Result.SetValue(attribute.Name, value);
    }

    private void FillAttribute(RecordDraft draft, StepValue value, EntityAttribute? from, EntityAttribute to)
    {
        StepValue fitted = fitter.Fit(value, to.Type, draft);
        if (!fitted.IsUnset)
        {
            Set(draft, to, fitted);
            return;
        }

        if (to.IsOptional)
        {
            return;
        }

        // A value that the source should have had stays missing. To drop the record would cost all that uses it.
        bool isFaultOfSource =
            from is { IsOptional: false } && value.Kind is StepValueKind.Unset or StepValueKind.Derived;
        if (isFaultOfSource && to.Name != "OwnerHistory")
        {
            return;
        }

        StepValue ofType = value.IsUnset ? NumberOfType(draft.Source, to.Name) : default;
        if (ofType.IsNumeric())
        {
            draft.Supplied($"{to.Name} is mandatory in {target.Name}, and is taken from the object's type.");
            Set(draft, to, fitter.Fit(ofType, to.Type, draft));
            return;
        }

        // A lost number or reference is not replaced by a made-up one, unless a whole object would go with it.
        bool mayMakeUp = value.Kind is StepValueKind.Unset or StepValueKind.Enumeration;
        mayMakeUp |= to.Name == "OwnerHistory" || draft.Result.IsA("IfcObjectDefinition");
        Set(draft, to, mayMakeUp ? MakeUp(draft, to) : default);
    }

    /// <summary>Since IFC4, an object such as a reinforcing bar may leave its dimensions to its type.</summary>
    private static StepValue NumberOfType(StepEntity source, string attribute)
    {
        const string typeRelationships = "IsTypedBy";
        if (!source.EntityType.IsKnown || source.EntityType.FindAttribute(typeRelationships) is null)
        {
            return default;
        }

        return source
            .GetValue(typeRelationships)
            .Elements()
            .SelectMany(relationship => relationship.AsEntity().Referenced("RelatingType"))
            .Select(type => type.ValueOrUnset(attribute))
            .FirstOrDefault(value => value.IsNumeric());
    }

    private StepValue MakeUp(RecordDraft draft, EntityAttribute attribute)
    {
        StepValue value = attribute.Name == "GlobalId" ? DerivedGlobalId.From(draft.Source, "own") : null;
        if (value.IsUnset)
        {
            value = draft.Plan.IsShapePart ? mandatory.ForShape(attribute) : mandatory.For(attribute, draft.Source);
        }

        if (!value.IsUnset)
        {
            StepValue first = value.Elements()[0];
            string what = first.Kind == StepValueKind.Entity ? $"a new {first.AsEntity().EntityName}" : $"{value}";
            draft.Supplied($"{attribute.Name} is set to {what}, since it is mandatory in {target.Name}.");
        }

        return value;
    }

    private static void NoteLeftovers(RecordDraft draft)
    {
        foreach (EntityAttribute leftover in draft.Plan.Leftovers)
        {
            StepValue value = ValueOf(draft, leftover);
            if (!value.IsUnset && !value.IsItem("NOTDEFINED"))
            {
                draft.Attribute = leftover.Name;
                EntityType entity = draft.Plan.Target;
                draft.Lost($"{leftover.Name} is lost: {entity.Name} of {entity.Schema.Name} has no such attribute.");
            }
        }
    }

    /// <summary>IFC2X3 has entities such as IfcThermalMaterialProperties, whose attributes became properties.</summary>
    private StepValue FoldLeftovers(RecordDraft draft)
    {
        const string singleValue = "IfcPropertySingleValue";
        ExpressType valueType = target.ConcreteEntity(singleValue)!.FindAttribute("NominalValue")!.Type;
        List<StepValue> properties = [];
        foreach (EntityAttribute leftover in draft.Plan.Leftovers)
        {
            draft.Attribute = leftover.Name;
            StepValue value = fitter.Fit(ValueOf(draft, leftover), valueType, draft);
            if (!value.IsUnset)
            {
                properties.Add(target.New(singleValue, ("Name", leftover.Name), ("NominalValue", value)));
                draft.Changed($"{leftover.Name} becomes a property.");
            }
        }

        return properties.Count == 0 ? default : StepValue.FromElements(properties);
    }

    /// <summary>Since IFC4, one IfcRelDefinesByProperties may give several sets.</summary>
    private static bool IsSeveralWhereOneFits(StepValue value, EntityAttribute to) =>
        to is { Name: RelatingSet, Type.Kind: ExpressTypeKind.Entity }
        && value is { Kind: StepValueKind.Aggregate, Count: > 0 };

    private void SplitOff(RecordDraft draft, IReadOnlyList<StepValue> sets)
    {
        foreach (StepValue set in sets)
        {
            draft.Attribute = RelatingSet;
            StepValue fitted = fitter.Fit(set, draft.Plan.Target.FindAttribute(RelatingSet)!.Type, draft);
            if (fitted.IsUnset)
            {
                continue;
            }

            StepEntity relationship = mandatory.NewRooted(
                draft.Plan.Target.Name,
                DerivedGlobalId.From(draft.Source, set.ToString()),
                ("RelatedObjects", draft.Result.GetValue("RelatedObjects")),
                (RelatingSet, fitted)
            );
            FurtherRecords.Add(relationship);
            draft.Changed("It is split into one relationship for each property set.");
        }
    }
}
