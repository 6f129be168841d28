using IfcCodegen.CompilerServices;

namespace IfcCodegen.Metadata;

/// <summary>A WHERE rule, a UNIQUE rule, or one clause of a global RULE.</summary>
public sealed class SchemaRule
{
    internal SchemaRule(FindingKind kind, string declaration, string label, string text)
    {
        Kind = kind;
        Name = $"{declaration}.{label}";
        Text = text;
    }

    /// <summary>
    /// <see cref="FindingKind.Where"/>, <see cref="FindingKind.Unique"/> or <see cref="FindingKind.Global"/>.
    /// </summary>
    public FindingKind Kind { get; }

    /// <summary>The declaring entity, type or RULE and the label, as in <c>IfcExtrudedAreaSolid.WR31</c>.</summary>
    public string Name { get; }

    /// <summary>The rule in EXPRESS.</summary>
    public string Text { get; }

    internal RuleBody? Body { get; init; }

    /// <summary>The paths whose values a WHERE rule's finding shows, each as the names of its attributes.</summary>
    internal string[][] Mentions { get; init; } = [];

    /// <summary>The ids of the entities that a global RULE is for.</summary>
    internal int[] EntityIds { get; init; } = [];

    internal int[] UniqueAttributes { get; init; } = [];

    /// <inheritdoc/>
    public override string ToString() => Name;
}
