using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Export;

/// <summary>
/// What exported files call an instance. These are read late-bound, so that a broken name cannot stop an export.
/// </summary>
internal static class Labels
{
    public static string NameOf(StepEntity instance)
    {
        string? name = TextOf(instance, nameof(IfcRoot.Name));
        return string.IsNullOrEmpty(name) ? instance.ToString() : name;
    }

    public static string? GlobalIdOf(StepEntity instance) => TextOf(instance, nameof(IfcRoot.GlobalId));

    private static string? TextOf(StepEntity instance, string attribute)
    {
        if (instance is not IfcRoot)
        {
            return null;
        }

        StepValue value = instance.GetValue(attribute);
        return value.Kind == StepValueKind.String ? value.AsString() : null;
    }
}
