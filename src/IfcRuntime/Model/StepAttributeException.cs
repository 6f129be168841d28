namespace IfcCodegen;

/// <summary>An attribute cannot be read as its declared type. The instance's other attributes still can.</summary>
public sealed class StepAttributeException : StepException
{
    internal StepAttributeException(StepEntity instance, string attributeName, string cause)
        : base($"{PlaceOf(instance)}: {attributeName} {cause}.", null)
    {
        Instance = instance;
        AttributeName = attributeName;
        Cause = $"{attributeName} {cause}.";
    }

    /// <summary>The instance, which knows its id and line.</summary>
    public StepEntity Instance { get; }

    /// <summary>The attribute as the schema spells it.</summary>
    public string AttributeName { get; }

    /// <summary>What is wrong, as a sentence that names the attribute but not the instance.</summary>
    public string Cause { get; }

    private static string PlaceOf(StepEntity instance) =>
        instance.SourceLine is { } line ? FormattableString.Invariant($"{instance}, line {line}") : instance.ToString();
}
