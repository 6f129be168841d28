namespace IfcCodegen.Migration;

/// <summary>Replaces a record that only wraps others, and that the target lacks, by what it wraps.</summary>
internal sealed class Dissolver(StepSchema target, TranslatedRecords records, ChangeLog log)
{
    /// <summary>Each wrapper with its content, and with what is lost with it.</summary>
    private static readonly (string Entity, string Content, string? Loss)[] Wrappers =
    [
        ("IfcPresentationStyleAssignment", "Styles", null),
        ("IfcOneDirectionRepeatFactor", "RepeatFactor", "any second direction"),
        ("IfcMaterialConstituent", "Material", "its name, share and category"),
        ("IfcMaterialConstituentSet", "MaterialConstituents", "its name"),
        ("IfcMaterialProfile", "Material", "its name and the link to its profile"),
        ("IfcMaterialProfileSet", "MaterialProfiles", "its name"),
        ("IfcMaterialProfileSetUsage", "ForProfileSet", "how the profile lies on the axis"),
    ];

    /// <summary>Unset for any other record, and for a wrapper with nothing left in it.</summary>
    public StepValue Dissolve(StepEntity source)
    {
        StepValue date = Dates.ToText(source, target);
        if (!date.IsUnset)
        {
            log.Changed(source, "It becomes a text in the records that use it.");
            return date;
        }

        foreach ((string entity, string content, string? loss) in Wrappers)
        {
            // Files that name IFC 4.3 often still have style assignments, which are then of an unknown entity.
            bool isStray =
                !source.EntityType.IsKnown && entity.Equals(source.EntityName, StringComparison.OrdinalIgnoreCase);
            if (isStray && source.RecordValues is [StepValue onlyValue])
            {
                return Unwrap(source, onlyValue, content, loss);
            }

            if (source.IsA(entity) && !target.Has(entity))
            {
                return Unwrap(source, source.GetValue(content), content, loss);
            }
        }

        return default;
    }

    private StepValue Unwrap(StepEntity source, StepValue wrapped, string content, string? loss)
    {
        List<StepValue> members = [];
        foreach (StepValue original in wrapped.Elements())
        {
            StepValue member = original.Kind == StepValueKind.Entity ? records.Of(original.AsEntity()) : default;
            if (member.Kind == StepValueKind.Entity)
            {
                members.Add(member);
            }
            else
            {
                log.Lost(source, $"{content} loses a value that cannot be carried over.");
            }
        }

        members = [.. members.Distinct()];
        if (members.Count == 0)
        {
            return default;
        }

        log.Changed(source, $"What it holds in {content} takes its place.");
        if (loss is not null)
        {
            log.Lost(source, $"It loses {loss}.");
        }

        if (members.Count == 1)
        {
            return members[0];
        }

        var all = StepValue.FromElements(members);
        bool areMaterials = members.TrueForAll(member => member.AsEntity().IsA("IfcMaterial"));
        return areMaterials ? target.New("IfcMaterialList", ("Materials", all)) : all;
    }
}
