using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Mends the faces that a file lists one by one, as far as what the file says of them allows.</summary>
internal static class FaceRepair
{
    /// <summary>An item with more broken faces than this is given up.</summary>
    public const int MaxBrokenFaces = 1000;

    /// <summary>Filling that multiplies the area by more than this would invent a solid, not mend one.</summary>
    private const double MaxAreaGrowth = 1.5;

    /// <summary>For faces that need not enclose anything.</summary>
    public static TriangleMesh AsSurface(TriangleMesh mesh, ShapeContext context) =>
        MeshRepair.Repair(mesh, context.Tolerance.Coincidence).Mesh;

    /// <summary>For faces that are said to be closed. A flat gap is filled, and any other reported.</summary>
    public static TriangleMesh AsSolid(TriangleMesh mesh, StepEntity shell, ShapeContext context)
    {
        RepairResult repair = MeshRepair.Repair(mesh, context.Tolerance.Coincidence, fillHoles: true);
        if (repair.FilledHoles > 0 && MeshMeasures.Area(repair.Mesh) > MeshMeasures.Area(mesh) * MaxAreaGrowth)
        {
            repair = MeshRepair.Repair(mesh, context.Tolerance.Coincidence);
        }

        if (!repair.IsClosed)
        {
            context.Report(
                shell,
                FormattableString.Invariant(
                    $"It is said to be closed, but {repair.OpenEdges} of its edges have a face on one side only."
                )
            );
        }

        return repair.Mesh;
    }
}
