using IfcCodegen.Storage;

namespace IfcCodegen;

/// <summary>A rule of your own, for <see cref="ValidationOptions.CustomRules"/>.</summary>
public sealed class CustomRule
{
    private CustomRule(
        string name,
        string requirement,
        Severity severity,
        Func<ModelView, IEnumerable<(StepEntity, Func<bool>)>> cases
    ) => (Name, Requirement, Severity, Cases) = (name, requirement, severity, cases);

    /// <summary>The <see cref="Finding.Rule"/> of its findings.</summary>
    public string Name { get; }

    /// <summary>What the rule asks for, which is the <see cref="Finding.RuleText"/> of its findings.</summary>
    public string Requirement { get; }

    /// <summary>The severity of its findings.</summary>
    public Severity Severity { get; }

    /// <summary>Each instance that the rule is for, with its test.</summary>
    internal Func<ModelView, IEnumerable<(StepEntity Instance, Func<bool> Holds)>> Cases { get; }

    /// <summary>
    /// A rule that every instance of an entity must meet. <typeparamref name="T"/> is of the schema of the model or view that is
    /// validated. Where <paramref name="holds"/> reads a broken attribute the rule is unevaluated; any other exception ends the validation.
    /// Different rules may run on different threads at once.
    /// </summary>
    public static CustomRule For<T>(
        string name,
        string requirement,
        Func<T, bool> holds,
        Severity severity = Severity.Error
    )
        where T : StepEntity
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(requirement);
        ArgumentNullException.ThrowIfNull(holds);
        return new CustomRule(name, requirement, severity, model =>
            model.All<T>().Select(instance => ((StepEntity)instance, new Func<bool>(() => holds(instance))))
        );
    }
}
