namespace IfcCodegen.Buildings;

/// <summary>The place of an element or material in one classification system.</summary>
public sealed record ClassificationItem
{
    internal ClassificationItem(StepEntity definition) => Definition = definition;

    /// <summary>The system's name, such as <c>Uniclass 2015</c>. Null where the file names none.</summary>
    public string? System { get; internal init; }

    /// <summary>The code, such as <c>EF_25_10</c>. Null where only the system is associated.</summary>
    public string? Code { get; internal init; }

    /// <summary>What the code stands for, such as <c>Walls</c>.</summary>
    public string? Name { get; internal init; }

    /// <summary>Where the code is published.</summary>
    public string? Location { get; internal init; }

    /// <summary>The codes above this one that the file gives, nearest first.</summary>
    public IReadOnlyList<string> ParentCodes { get; internal init; } = [];

    /// <summary>Whether it comes from the element's type.</summary>
    public bool IsFromType { get; internal init; }

    /// <summary>The IfcClassificationReference, IfcClassification or IfcClassificationNotation.</summary>
    public StepEntity Definition { get; }
}
