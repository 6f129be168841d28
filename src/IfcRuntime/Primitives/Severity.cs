namespace IfcCodegen;

/// <summary>How much a finding weighs.</summary>
public enum Severity
{
    /// <summary>A departure whose meaning is plain, or a check that could not be made.</summary>
    Warning,

    /// <summary>The file breaks Part 21 or its schema.</summary>
    Error,
}
