using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Model;
using IfcCodegen.Storage;

namespace IfcCodegen.Validation;

/// <summary>
/// Explains broken rules on one thread: by the sentence of the schema's overlay, or else from the part of the rule
/// that failed.
/// </summary>
/// <param name="view">The model.</param>
/// <param name="limits">What one derived attribute that an explanation reads may cost.</param>
/// <param name="trace">The trace of the rule that has just failed.</param>
internal sealed class RuleExplanations(ModelView view, EvaluationLimits limits, RuleTrace trace)
{
    private const string Advice = "Correct this in the authoring program and export again.";

    private readonly Dictionary<SchemaRule, string?> _sentences = [];
    private readonly Evaluation _evaluation = new(view.Schema, view, limits);
    private readonly Dictionary<SchemaRule, Condition> _conditions = [];

    /// <summary>Explains a WHERE rule or a global rule.</summary>
    /// <param name="rule">The rule that has just failed.</param>
    /// <param name="self">The instance or the value. Unset for a global rule.</param>
    /// <param name="holder">For a type's rule, the attribute that has the value.</param>
    public string OfBroken(SchemaRule rule, in StepValue self, EntityAttribute? holder = null)
    {
        var subject = new RuleSubject(_evaluation, self, holder);
        string picked = PlainWords.OfValues(trace.FirstPicked, trace.PickedCount);
        if (FromOverlay(rule, subject, picked) is { } sentence)
        {
            return sentence;
        }

        string requirement = new ConditionWording(subject, []).Of(ConditionOf(rule), mustHold: true);
        string scope = rule.Kind == FindingKind.Global ? "The model as a whole" : "This item";
        string found = trace.PickedCount > 0 ? $" The entries found are {picked}." : "";
        return $"{scope} does not meet the requirement that {requirement}.{found} {Advice}";
    }

    public string OfRepeated(SchemaRule rule, EntityType entity, in Instance instance)
    {
        var subject = new RuleSubject(_evaluation, instance.Reference, holder: null);
        return FromOverlay(rule, subject, picked: "") ?? DeclarationExplanations.OfUnique(entity, rule);
    }

    private string? FromOverlay(SchemaRule rule, RuleSubject subject, string picked)
    {
        // The schema's look-up is one large method, which the JIT would compile again if it were called often.
        if (!_sentences.TryGetValue(rule, out string? sentence))
        {
            sentence = view.Schema.Description.SentenceOfRule?.Invoke(rule.Name);
            _sentences[rule] = sentence;
        }

        return sentence is null ? null : SentenceTemplate.Fill(sentence, subject, picked);
    }

    private Condition ConditionOf(SchemaRule rule)
    {
        if (!_conditions.TryGetValue(rule, out Condition? condition))
        {
            condition = Condition.Parse(Phrase.Parse(rule.Text));
            _conditions[rule] = condition;
        }

        return condition;
    }
}
