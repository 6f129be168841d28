using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Export;

/// <summary>What exported files call an instance. These are read late-bound, so that a broken name cannot stop an export.</summary>
internal static class Labels
{
    public static string NameOf(StepEntity instance) =>
        TextOf(instance, nameof(IfcRoot.Name)) is { Length: > 0 } name ? name : instance.ToString();

    public static string? GlobalIdOf(StepEntity instance) => TextOf(instance, nameof(IfcRoot.GlobalId));

    private static string? TextOf(StepEntity instance, string attribute) =>
        instance is IfcRoot && instance.GetValue(attribute) is { Kind: StepValueKind.String } text
            ? text.AsString()
            : null;
}
