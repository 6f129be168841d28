using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Products;

internal static class StepValues
{
    /// <summary>
    /// The instance that a late-bound value refers to, or null. A value gives it as the file's own release has it, and
    /// geometry needs it in the core view.
    /// </summary>
    public static StepEntity? InstanceInCore(this StepValue value) =>
        value.Kind == StepValueKind.Entity ? value.AsEntity().InCore() : null;
}
