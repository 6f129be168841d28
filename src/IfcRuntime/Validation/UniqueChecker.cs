using System.Runtime.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Primitives;
using IfcCodegen.Storage;
using IfcCodegen.Values;

namespace IfcCodegen.Validation;

/// <summary>
/// Checks a UNIQUE rule. Each instance that repeats an earlier one's values is a finding; one with an unset value
/// repeats nothing.
/// </summary>
internal static class UniqueChecker
{
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static void Check(ModelView view, EntityType entity, SchemaRule rule, RuleRunner rules)
    {
        int[] rows = view.Layouts.RowsOf(entity);

        // Only hashes are kept. The few keys that have the same one are read again.
        var seen = new RowsByHash(rows);
        for (int index = 0; index < rows.Length; index++)
        {
            var instance = Instance.At(view, rows[index]);
            StepValue key = ModelFacts.IsReadable(instance) ? KeyOf(instance, rule, rules) : default;
            if (!key.Exists)
            {
                continue;
            }

            RowsByHash.Search search = seen.Find(key.GetHashCode());
            while (search.Row != RowsByHash.NoRow && !KeyOf(Instance.At(view, search.Row), rule, rules).Equals(key))
            {
                search = seen.FindNext(search);
            }

            if (search.Row == RowsByHash.NoRow)
            {
                seen.Add(search, index);
            }
            else
            {
                Report(instance, Instance.At(view, search.Row), key, entity, rule, rules);
            }
        }
    }

    private static void Report(
        in Instance instance,
        in Instance first,
        in StepValue key,
        EntityType entity,
        SchemaRule rule,
        RuleRunner rules
    )
    {
        string names = string.Join(
            " and ",
            rule.UniqueAttributes.Select(attribute => entity.AttributeWithId(attribute)!.Name)
        );
        string message = $"{instance} has the same {names} as {first}: {ValueText.Of(key)}.";
        var finding = Finding.About(instance, Severity.Error, FindingKind.Unique, rule.Name, message, rule.Text);
        finding.Explanation = rules.Explanations.OfRepeated(rule, entity, instance);
        finding.HoldsInAnyRelease = names == OwnerFinder.IdAttribute;
        rules.Findings.Add(finding);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static StepValue KeyOf(in Instance instance, SchemaRule rule, RuleRunner rules)
    {
        if (rule.UniqueAttributes is [int only])
        {
            return rules.ReadFor(rule, instance, only);
        }

        var values = new StepValue[rule.UniqueAttributes.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = rules.ReadFor(rule, instance, rule.UniqueAttributes[i]);
            if (!values[i].Exists)
            {
                return default;
            }
        }

        return StepValue.FromElements(values);
    }
}
