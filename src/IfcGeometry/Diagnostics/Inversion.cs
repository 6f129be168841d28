namespace IfcCodegen.Geometry;

/// <summary>Inverts frames that a file can make degenerate, so that the failure is a problem of the file.</summary>
internal static class Inversion
{
    /// <summary>The inverse, or a <see cref="GeometryException"/> with the cause if there is none.</summary>
    public static Transform3d InverseOrRefuse(this in Transform3d transform, string cause, StepEntity? instance = null)
    {
        if (!transform.HasInverse)
        {
            throw new GeometryException(cause, instance);
        }

        return transform.Inverse();
    }
}
