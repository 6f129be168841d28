using System.Runtime.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Scanning;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Validation;

/// <summary>Checks instances one at a time, on one thread: syntax, entity, values, inverses and WHERE rules.</summary>
internal sealed class InstanceChecker(ModelFacts facts, RuleRunner rules)
{
    private const string Kept = "The record is kept as it is.";

    private readonly ModelView _view = facts.View;
    private readonly RecordStore _store = facts.View.Store;
    private readonly ValueChecker _values = new(facts, rules);
    private readonly ValueScreener _screener = new(facts, rules);
    private readonly bool _isPartial = facts.View.Schema.IsPartial;

    [MethodImpl(Jit.OptimizeAtOnce)]
    public void CheckRows(int start, int end)
    {
        int[] types = _store.Index.Types;
        for (int row = start; row < end; row++)
        {
            int type = types[row];
            if (_store.Rows.IsRemoved(row))
            {
                facts.Links.AddUnseen(type);
                continue;
            }

            TypePlan plan = facts.PlanOf(type);
            bool isReadable = TryCheckUsualRecord(row, type, plan) || TryCheckAnyRecord(row, type, plan);
            if (isReadable && plan.Inverses.Length > 0)
            {
                CheckInverses(row, plan);
            }

            if (isReadable && plan.Rules.Length > 0)
            {
                rules.RunOnInstance(plan.Rules, row);
            }
        }
    }

    /// <summary>Part 21 lets a file have entities of its own, whose keywords start with <c>!</c>.</summary>
    private static bool IsUserDefined(EntityType type)
    {
        IReadOnlyList<EntityType> parts = type.IsComplex ? type.Supertypes : [type];
        return !type.IsKnown && parts.All(part => part.IsKnown || part.Name is ['!', _, ..]);
    }

    /// <summary>Checks the values of a record that is on the tape and has nothing wrong as a whole.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryCheckUsualRecord(int row, int type, TypePlan plan)
    {
        if (!_store.IsClean(row))
        {
            return false;
        }

        ReadOnlySpan<ulong> slots = _store.SlotsOf(row);
        if (slots.Length != plan.UsualValueCount)
        {
            return false;
        }

        _screener.RecordType = type;
        AttributePlan[] attributes = plan.Attributes;
        for (int position = 0; position < slots.Length; position++)
        {
            if (!_screener.Passes(slots[position], attributes[position].Screen))
            {
                CheckRefusedValue(row, type, attributes[position], slots[position]);
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void CheckRefusedValue(int row, int type, AttributePlan attribute, ulong slot)
    {
        if (Slot.TagOf(slot) is Tag.Row or Tag.TapeList or Tag.Typed)
        {
            facts.Links.AddUnseen(type);
        }

        CheckValue(Instance.At(_view, row), attribute);
    }

    /// <summary>Checks a record's syntax, entity and values. Gives false for one that cannot be read.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryCheckAnyRecord(int row, int type, TypePlan plan)
    {
        facts.Links.AddUnseen(type);
        var instance = Instance.At(_view, row);
        if (_store.NotesOf(instance.Row) is { } notes)
        {
            ReportSyntax(instance, notes);
        }

        if (!ModelFacts.IsReadable(instance))
        {
            ReportUnreadable(instance);
            return false;
        }

        if (plan.EntityFault is { } fault)
        {
            Report(
                instance,
                FindingKind.Attribute,
                fault.Entity.Name,
                $"{instance}: {fault.Text}.",
                fault.RuleText,
                fault.Explanation
            );
        }

        foreach (AttributePlan attribute in plan.Attributes)
        {
            // Under a partial schema, an older release's record ends early.
            if (_isPartial && attribute.Position >= instance.ValueCount)
            {
                break;
            }

            CheckValue(instance, attribute);
        }

        return true;
    }

    private void CheckValue(in Instance instance, AttributePlan attribute)
    {
        _values.Check(instance, attribute);
        if ((_values.Faults.Error ?? _values.Faults.Warning) is { } found)
        {
            ReportValue(instance, attribute, found);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining | Jit.OptimizeAtOnce)]
    private void CheckInverses(int row, TypePlan plan)
    {
        var instance = Instance.At(_view, row);
        foreach (EntityAttribute inverse in plan.Inverses)
        {
            ReferrerCount count = InverseBounds.Compare(instance, inverse, rules);

            // A referrer that seems to be missing may be a record that cannot be read.
            bool isTooFew = count == ReferrerCount.TooFew && !facts.HasUnreadableReferrer(instance.Row);
            if (isTooFew || count == ReferrerCount.TooMany)
            {
                ReportInverse(instance, inverse, isTooFew);
            }
        }
    }

    private void ReportSyntax(in Instance instance, List<SyntaxNote> notes)
    {
        foreach (SyntaxNote note in notes)
        {
            string message = $"{instance}: {note.Message}";
            var finding = Finding.About(instance, note.Severity, note.Kind, note.Rule, message);
            finding.Line = _store.Source.Lines.LineAt(note.Offset);
            rules.Findings.Add(finding);
        }
    }

    private void ReportUnreadable(in Instance instance)
    {
        EntityType type = instance.Type;
        if (_store.IsDamaged(instance.Row))
        {
            return;
        }

        // Where the record's own finding is no error, it must not hide one.
        bool isUserDefined = IsUserDefined(type);
        if (isUserDefined || facts.IsOfOtherRelease)
        {
            ReportInvalidValue(instance);
        }

        if (_isPartial)
        {
            return;
        }

        if (type is { IsComplex: true, Supertypes.Count: > EntityType.MaxParts })
        {
            long id = _store.Index.Ids[instance.Row];
            string message = FormattableString.Invariant(
                $"#{id} lists {type.Supertypes.Count} entities, and the limit is {EntityType.MaxParts}. {Kept}"
            );
            Report(instance, FindingKind.Syntax, SyntaxRules.Record, message, null);
        }
        else if (isUserDefined)
        {
            string message = $"{instance} is of a user-defined entity, which no schema describes. {Kept}";
            const string Rule = SyntaxRules.UserDefinedEntity;
            rules.Findings.Add(Finding.About(instance, Severity.Warning, FindingKind.Unevaluated, Rule, message));
        }
        else if (!type.IsKnown)
        {
            string unknown = type.IsComplex ? type.Supertypes.First(part => !part.IsKnown).Name : type.Name;
            string message = $"{instance}: {_view.Schema} has no entity {unknown}. {Kept}";
            Report(instance, FindingKind.Attribute, SyntaxRules.UnknownEntity, message, null);
        }
        else
        {
            EntityAttribute?[] stored = instance.Layout.Stored;
            string names = string.Join(", ", stored.Select(attribute => attribute!.Name));
            string message = FormattableString.Invariant(
                $"{instance} has {instance.ValueCount} values, and should have {stored.Length}: {names}."
            );
            Report(instance, FindingKind.Attribute, type.Name, message, null, DeclarationExplanations.WrongValueCount);
        }
    }

    private void ReportInvalidValue(Instance instance)
    {
        IEnumerable<StepValue> values = Enumerable.Range(0, instance.ValueCount).Select(instance.ValueAt);
        if (InvalidValues.FindFirst(values) is { } invalid)
        {
            string message = $"{instance} has {ValueText.Described(invalid)} among its values.";
            Report(instance, FindingKind.Syntax, SyntaxRules.Value, message, null);
        }
    }

    private void ReportValue(in Instance instance, AttributePlan plan, ValueFault fault)
    {
        EntityAttribute attribute = _values.OtherBrokenDeclaration ?? plan.Attribute;
        string message = $"{instance}: {attribute.Name} {fault.Text}.";
        if (fault.SyntaxRule is { } syntaxRule)
        {
            FindingKind kind = fault.IsUnevaluated ? FindingKind.Unevaluated : FindingKind.Syntax;
            rules.Findings.Add(Finding.About(instance, fault.Severity, kind, syntaxRule, message));
            return;
        }

        string optional = attribute.IsOptional ? "OPTIONAL " : "";
        string declaration = $"{attribute.Name} : {optional}{attribute.Type}";
        var finding = Finding.About(
            instance,
            fault.Severity,
            FindingKind.Attribute,
            $"{attribute}",
            message,
            declaration,
            DeclarationExplanations.OfValue(instance.Type, attribute, fault.Kind)
        );
        finding.Position = plan.Position;
        finding.HoldsInAnyRelease = fault.HoldsInAnyRelease || attribute.Name == OwnerFinder.IdAttribute;
        rules.Findings.Add(finding);
    }

    private void ReportInverse(in Instance instance, EntityAttribute inverse, bool isTooFew)
    {
        StepValue referrers = _view.References.Referrers(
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
            $"{instance}: {inverse.Name} needs {wanted} of {inverse.ReferringEntity} "
            + $"to refer to it as {role}, and {found}.";
        string declaration = $"{inverse.Name} : {inverse.Type} FOR {role}";
        string explanation = DeclarationExplanations.OfInverse(instance.Type, inverse, referrers.Length, isTooFew);
        Report(instance, FindingKind.Inverse, inverse.ToString(), message, declaration, explanation);
    }

    private void Report(
        in Instance instance,
        FindingKind kind,
        string rule,
        string message,
        string? ruleText,
        string? explanation = null
    ) => rules.Findings.Add(Finding.About(instance, Severity.Error, kind, rule, message, ruleText, explanation));
}
