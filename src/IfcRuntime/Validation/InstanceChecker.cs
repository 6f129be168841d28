using IfcCodegen.Metadata;
using IfcCodegen.Scanning;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Validation;

/// <summary>Checks instances one at a time, on one thread: syntax, entity, values, inverses and WHERE rules.</summary>
internal sealed class InstanceChecker(ModelFacts facts, RuleRunner rules)
{
    private readonly ModelView _model = facts.View;
    private readonly RecordStore _store = facts.View.Store;
    private readonly ValueChecker _values = new(facts.View, rules);
    private readonly TapeWriter _writer = facts.View.Store.NewWriter();
    private readonly bool _isPartial = facts.View.Schema.IsPartial;

    public void CheckRows(int start, int end)
    {
        // Rules mostly read records nearby, and decoding here is cheaper than on first use.
        for (int row = start; row < end; row++)
        {
            _store.Decode(row, _writer);
        }

        for (int row = start; row < end; row++)
        {
            if (!_store.Rows.IsRemoved(row))
            {
                Check(Instance.At(_model, row));
            }
        }
    }

    private void Check(in Instance instance)
    {
        if (_store.NotesOf(instance.Row) is { } notes)
        {
            ReportSyntax(instance, notes);
        }

        if (!ModelFacts.IsReadable(instance))
        {
            ReportUnreadable(instance);
            return;
        }

        TypePlan plan = facts.PlanOf(instance.Row);
        if (plan.EntityFault is { } fault)
        {
            Report(instance, FindingKind.Attribute, fault.Entity.Name, $"{instance}: {fault.Text}.", fault.RuleText);
        }

        foreach (AttributePlan attribute in plan.Attributes)
        {
            // Under a partial schema, an older release's record ends early.
            if (_isPartial && attribute.Position >= instance.ValueCount)
            {
                break;
            }

            _values.Check(instance, attribute);
            if ((_values.Error ?? _values.Warning) is { } found)
            {
                ReportValue(instance, attribute.Attribute, found);
            }
        }

        foreach (EntityAttribute inverse in plan.Inverses)
        {
            if (
                InverseBounds.IsBroken(instance, inverse, rules, out bool isTooFew)
                && !(isTooFew && facts.HasUnreadableReferrer(instance.Row))
            )
            {
                ReportInverse(instance, inverse);
            }
        }

        rules.RunOnInstance(plan.Rules, instance);
    }

    private void ReportSyntax(in Instance instance, List<SyntaxNote> notes)
    {
        foreach (SyntaxNote note in notes)
        {
            Finding finding = Finding.About(
                instance,
                note.Severity,
                note.Kind,
                note.Rule,
                $"{instance}: {note.Message}"
            );
            finding.Line = _store.Source.Lines.LineAt(note.Offset);
            rules.Findings.Add(finding);
        }
    }

    private void ReportUnreadable(in Instance instance)
    {
        EntityType type = instance.Type;
        if (_store.IsDamaged(instance.Row) || _isPartial)
        {
            return;
        }

        if (type is { IsComplex: true, Supertypes.Count: > EntityType.MaxParts })
        {
            string message = FormattableString.Invariant(
                $"#{_store.Index.Ids[instance.Row]} lists {type.Supertypes.Count} entities, and the limit is {EntityType.MaxParts}. The record is kept as it is."
            );
            Report(instance, FindingKind.Syntax, SyntaxRules.Record, message, null);
        }
        else if (!type.IsKnown)
        {
            string unknown = type.IsComplex ? type.Supertypes.First(part => !part.IsKnown).Name : type.Name;
            Report(
                instance,
                FindingKind.Attribute,
                SyntaxRules.UnknownEntity,
                $"{instance}: {_model.Schema} has no entity {unknown}. The record is kept as it is.",
                null
            );
        }
        else
        {
            string names = string.Join(", ", instance.Layout.Stored.Select(attribute => attribute!.Name));
            string message = FormattableString.Invariant(
                $"{instance} has {instance.ValueCount} values, and should have {instance.Layout.Stored.Length}: {names}."
            );
            Report(instance, FindingKind.Attribute, type.Name, message, null);
        }
    }

    private void ReportValue(in Instance instance, EntityAttribute attribute, ValueFault fault) =>
        rules.Findings.Add(
            Finding.About(
                instance,
                fault.Severity,
                fault.SyntaxRule is null ? FindingKind.Attribute : FindingKind.Syntax,
                fault.SyntaxRule ?? attribute.ToString(),
                $"{instance}: {attribute.Name} {fault.Text}.",
                fault.SyntaxRule is null
                    ? $"{attribute.Name} : {(attribute.IsOptional ? "OPTIONAL " : "")}{attribute.Type}"
                    : null
            )
        );

    private void ReportInverse(in Instance instance, EntityAttribute inverse)
    {
        StepValue referrers = _model.References.Referrers(
            instance.Row,
            inverse.ReferringAttributeId,
            inverse.ReferringEntity,
            AggregateType.AnyBag,
            inverse.Type.Kind == ExpressTypeKind.Bag
        );
        string found =
            referrers.Length == 0
                ? "none does"
                : FormattableString.Invariant($"{referrers.Length} do: {ValueText.Of(referrers)}");
        string wanted = inverse.Type is AggregateType type
            ? $"[{type.Lower}:{type.Upper}] instances"
            : "exactly one instance";
        string role = inverse.InverseOf!.Name;
        string message =
            $"{instance}: {inverse.Name} needs {wanted} of {inverse.ReferringEntity} to refer to it as {role}, and {found}.";
        Report(
            instance,
            FindingKind.Inverse,
            inverse.ToString(),
            message,
            $"{inverse.Name} : {inverse.Type} FOR {role}"
        );
    }

    private void Report(in Instance instance, FindingKind kind, string rule, string message, string? ruleText) =>
        rules.Findings.Add(Finding.About(instance, Severity.Error, kind, rule, message, ruleText));
}
