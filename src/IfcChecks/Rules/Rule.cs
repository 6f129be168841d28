namespace IfcCodegen.Checks;

/// <summary>
/// A check that is written once, on the core schema, for every release. Derive from <see cref="Rule{T}"/> to check each
/// instance of a type. A rule keeps no state, since it may run on several models at once.
/// </summary>
public abstract class Rule
{
    /// <summary>
    /// The <see cref="Finding.Rule"/> of its findings, such as <c>GEM001</c> or <c>IfcMappedItem.IP1</c>.
    /// </summary>
    public abstract string Code { get; }

    /// <summary>The kind of its findings.</summary>
    public virtual FindingKind Kind => FindingKind.Agreement;

    /// <summary>The severity of its findings: by default an error for an agreement, and otherwise a warning.</summary>
    public virtual Severity Severity => Kind == FindingKind.Agreement ? Severity.Error : Severity.Warning;

    /// <summary>The releases that it holds in.</summary>
    public virtual IfcReleases Releases => IfcReleases.All;

    /// <summary>What it asks for, in one sentence.</summary>
    public abstract string Requirement { get; }

    /// <summary>For someone who does not read IFC: what a finding means, and what to do about it.</summary>
    public abstract string Explanation { get; }

    /// <summary>Checks a model. Reading a broken attribute ends the check and makes it unevaluated.</summary>
    public abstract void Check(RuleContext context);

    /// <inheritdoc/>
    public override string ToString() => $"{Code}: {Requirement}";
}

/// <summary>A rule that each instance of a core entity or SELECT must meet.</summary>
/// <typeparam name="T">A type of the core schema.</typeparam>
public abstract class Rule<T> : Rule
    where T : class
{
    /// <inheritdoc/>
    public sealed override void Check(RuleContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        context.CheckEach(context.Model.All<T>(), instance => Check(instance, context));
    }

    /// <summary>
    /// Checks one instance. Reading a broken attribute makes the rule unevaluated for that instance alone.
    /// </summary>
    protected abstract void Check(T instance, RuleContext context);
}
