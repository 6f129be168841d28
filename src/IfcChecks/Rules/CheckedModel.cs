using System.Collections.Concurrent;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Rules;

/// <summary>What the rules of one validation share, on all its threads.</summary>
internal sealed class CheckedModel(StepModel model)
{
    private readonly ConcurrentDictionary<Type, Lazy<object>> _facts = new();

    /// <summary>The model as it was given, which is usually in its release's own schema.</summary>
    public StepModel Given => model;

    public StepModel Core { get; } = model.View(CoreSchema.Instance);

    /// <summary><see cref="IfcReleases.None"/> for a file that is not IFC.</summary>
    public IfcReleases Release { get; } = ReleaseOf(model);

    /// <summary>The rules that are run and not ignored. It is complete before the first of them starts.</summary>
    public List<Rule> RunningRules { get; } = [];

    public bool Runs<TRule>() => RunningRules.Exists(rule => rule is TRule);

    /// <summary>The one object of a type, which the first rule that needs it makes.</summary>
    public T Shared<T>(Func<CheckedModel, T> create)
        where T : class
    {
        Lazy<object> fact = _facts.TryGetValue(typeof(T), out Lazy<object>? known) ? known : Add(create);
        return (T)fact.Value;
    }

    /// <summary>Apart from <see cref="Shared"/>, whose every call would otherwise allocate this closure.</summary>
    private Lazy<object> Add<T>(Func<CheckedModel, T> create)
        where T : class => _facts.GetOrAdd(typeof(T), new Lazy<object>(() => create(this)));

    private static IfcReleases ReleaseOf(StepModel model)
    {
        IReadOnlyList<string> named = model.Header.SchemaIdentifiers;
        string name = model.Schema.IsPartial && named.Count > 0 ? named[0] : model.Schema.Name;
        return name.Trim().ToUpperInvariant() switch
        {
            ['I', 'F', 'C', '2', ..] => IfcReleases.Ifc2x3,
            ['I', 'F', 'C', '4', 'X', >= '3' and <= '9', ..] => IfcReleases.Ifc4x3,
            ['I', 'F', 'C', '4', ..] => IfcReleases.Ifc4,
            _ => IfcReleases.None,
        };
    }
}
