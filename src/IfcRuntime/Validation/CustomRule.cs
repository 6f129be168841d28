using IfcCodegen.Storage;

namespace IfcCodegen;

/// <summary>A rule of your own, for <see cref="ValidationOptions.CustomRules"/>.</summary>
public sealed class CustomRule
{
    private CustomRule(
        string name,
        string requirement,
        Severity severity,
        Func<ModelView, IEnumerable<StepEntity>> instancesIn,
        Func<StepEntity, bool> holds
    )
    {
        Name = name;
        Requirement = requirement;
        Severity = severity;
        InstancesIn = instancesIn;
        Holds = holds;
    }

    /// <summary>The <see cref="Finding.Rule"/> of its findings.</summary>
    public string Name { get; }

    /// <summary>What the rule asks for, which is the <see cref="Finding.RuleText"/> of its findings.</summary>
    public string Requirement { get; }

    /// <summary>The severity of its findings.</summary>
    public Severity Severity { get; }

    /// <summary>The instances that the rule is for.</summary>
    internal Func<ModelView, IEnumerable<StepEntity>> InstancesIn { get; }

    internal Func<StepEntity, bool> Holds { get; }

    /// <summary>
    /// A rule that every instance of an entity must meet. <typeparamref name="T"/> is of the schema of the model or
    /// view that is validated. Where <paramref name="holds"/> reads a broken attribute the rule is unevaluated; any
    /// other exception ends the validation. Different rules may run on different threads at once.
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
        return new CustomRule(name, requirement, severity, view => view.All<T>(), instance => holds((T)instance));
    }
}
