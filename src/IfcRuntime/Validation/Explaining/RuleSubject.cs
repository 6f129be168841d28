using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Storage;

namespace IfcCodegen.Validation;

/// <summary>What a rule was broken on, and the way from there to the values that its explanation names.</summary>
/// <param name="evaluation">One that runs no rules, so that explaining uses up none of their steps.</param>
/// <param name="self">The instance or the value. Unset for a global rule.</param>
/// <param name="holder">For a type's rule, the attribute that has the value.</param>
internal sealed class RuleSubject(Evaluation evaluation, StepValue self, EntityAttribute? holder)
{
    public const string SelfKeyword = "SELF";

    public StepSchema Schema => evaluation.Schema;

    public StepValue Self => self;

    /// <summary>In words, the attribute that has the value. Null unless the rule is a type's.</summary>
    public string? Field => holder is null ? null : PlainWords.OfName(holder.Name);

    public bool HasAttribute(string name)
    {
        EntityType? entity = self.IsEntity ? Instance.Of(self, Schema).Type : null;
        return entity is { IsKnown: true } && entity.FindAttribute(name) is not null;
    }

    public bool IsOfType(in StepValue value, NamedType type) => evaluation.Is(value, type.Id).IsTrue;

    /// <summary>Null where a derived attribute runs into the limits.</summary>
    public StepValue? Read(in StepValue owner, string attribute)
    {
        evaluation.Restart();
        StepValue value = evaluation.Get(owner, attribute);
        return evaluation.Failure is null ? value : default(StepValue?);
    }
}
