using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Mends the faces that a file lists one by one, as far as what the file says of them allows.</summary>
internal static class FaceRepair
{
    /// <summary>An item with more broken faces than this is given up.</summary>
    public const int MaxBrokenFaces = 1000;

    /// <summary>Filling that multiplies the area by more than this would invent a solid, not mend one.</summary>
    private const double MaxAreaGrowth = 1.5;

    private static readonly (Repairs Repair, string Note)[] Notes =
    [
        (Repairs.SplitEdges, "Edges are split where a corner of another face lies on them."),
        (Repairs.TurnedFaces, "Faces that disagree with their neighbours are turned over."),
        (Repairs.TurnedShells, "A shell that faces inwards is turned outwards."),
        (Repairs.DroppedRepeats, "Faces that are listed twice are used once."),
    ];

    /// <summary>For faces that need not enclose anything.</summary>
    public static RepairResult AsSurface(TriangleMesh mesh, StepEntity owner, ShapeContext context)
    {
        RepairResult repair = MeshRepair.Repair(mesh, context.Tolerance.Coincidence, context.Work);
        repair = ClosedWithinPrecision(mesh, repair, context);
        Note(repair.Made, owner, context);
        return repair;
    }

    /// <summary>For faces that are said to be closed. A flat gap is filled, and any other reported.</summary>
    public static RepairResult AsSolid(TriangleMesh mesh, StepEntity shell, ShapeContext context)
    {
        RepairResult repair = Close(mesh, shell, context);
        Note(repair.Made, shell, context);
        return repair;
    }

    /// <summary>For the faces around a void, which come back facing into it. They may be given either way.</summary>
    public static RepairResult AsCavity(TriangleMesh mesh, StepEntity shell, ShapeContext context)
    {
        RepairResult repair = Close(mesh, shell, context);
        Note(repair.Made & ~Repairs.TurnedShells, shell, context);
        repair.Mesh.Flip();
        return repair;
    }

    private static RepairResult Close(TriangleMesh mesh, StepEntity shell, ShapeContext context)
    {
        RepairResult repair = MeshRepair.Repair(mesh, context.Tolerance.Coincidence, context.Work);
        repair = ClosedWithinPrecision(mesh, repair, context);
        if (!repair.IsClosed && context.MayGuess)
        {
            RepairResult filled = MeshRepair.Repair(mesh, context.Tolerance.Coincidence, context.Work, fillHoles: true);
            if (MeshMeasures.Area(filled.Mesh) <= MeshMeasures.Area(mesh) * MaxAreaGrowth)
            {
                repair = filled;
            }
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

        return repair;
    }

    /// <summary>
    /// Welds again at the file's precision, where the usual distance leaves cracks and that closes all.
    /// </summary>
    private static RepairResult ClosedWithinPrecision(TriangleMesh mesh, RepairResult usual, ShapeContext context)
    {
        if (usual.IsClosed || !context.Tolerance.HasCoarsePrecision)
        {
            return usual;
        }

        // A sheet that is thinner or smaller than the precision closes too, by collapsing.
        double precision = context.Tolerance.Precision;
        RepairResult coarse = MeshRepair.Repair(mesh, precision, context.Work);
        bool isSolid =
            coarse.IsClosed
            && MeshMeasures.HasThickness(MeshMeasures.Volume(coarse.Mesh), MeshMeasures.Area(mesh), precision);
        return isSolid ? coarse : usual;
    }

    private static void Note(Repairs made, StepEntity owner, ShapeContext context)
    {
        foreach ((Repairs repair, string note) in Notes)
        {
            if (made.HasFlag(repair))
            {
                context.NoteRepair(owner, note);
            }
        }

        if (made.HasFlag(Repairs.FilledGaps))
        {
            context.NoteGuess(owner, "It is said to be closed, but has flat gaps. They are filled.");
        }
    }
}
