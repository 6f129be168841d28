using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Surfaces;
using IfcCodegen.Geometry.Surfaces.Meshing;

namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// Meshes a shell whose faces may be curved or bounded by edges. Neighbouring faces share the points of their edges.
/// </summary>
internal sealed class AdvancedFaces
{
    private const string LeftOut = "The face is left out.";

    /// <summary>
    /// Stands for the plane of a face that has no surface. Every flat face is meshed on the plane of its loops.
    /// </summary>
    private static readonly PlaneSurface AnyPlane = new(Transform3d.Identity);

    private readonly ShapeContext _context;
    private readonly ShellEdges _edges;
    private readonly FaceLoopReader _loops;
    private readonly FaceSurfaces _surfaces;

    private AdvancedFaces(ShellEdges edges, ShapeContext context)
    {
        _context = context;
        _edges = edges;
        _loops = new FaceLoopReader(edges, context);
        _surfaces = new FaceSurfaces(context);
    }

    /// <summary>A face that fails is reported and left out. The triangles are wound as the file's loops run.</summary>
    public static TriangleMesh Mesh(IEnumerable<IfcFace> faces, ShapeContext context, Func<IfcFace, int>? tagOf = null)
    {
        var shell = new ShellMesher(context.Tolerance, context.Work);
        var reader = new AdvancedFaces(shell.Edges, context);
        var outlines = new List<(IfcFace Face, FaceOutline Outline)>();
        foreach (IfcFace face in faces)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            try
            {
                FaceOutline outline = reader.Outline(face);
                int tag = tagOf?.Invoke(face) ?? 0;
                outlines.Add((face, outline with { Tag = tag, MayGuessSide = context.MayGuess }));
            }
            catch (Exception exception) when (exception is GeometryException or StepAttributeException)
            {
                context.Report(face, exception, LeftOut);
            }
        }

        foreach ((IfcFace face, FaceOutline outline) in SplitFaces.Rejoin(outlines, context))
        {
            shell.Add(outline, failure => context.Report(face, failure, LeftOut), mend => context.Note(face, mend));
        }

        return shell.Finish();
    }

    private FaceOutline Outline(IfcFace face)
    {
        List<int[]> loops = _loops.Read(face);
        bool hasOuterBound = face.Bounds.Any(bound => bound is IfcFaceOuterBound);
        FaceBounding bounding = hasOuterBound ? FaceBounding.OuterLoop : FaceBounding.Unstated;
        if (face is not IfcFaceSurface onSurface)
        {
            return new FaceOutline(AnyPlane, loops, SameSense: true, bounding);
        }

        return new FaceOutline(SurfaceOf(onSurface, loops), loops, onSurface.SameSense.Value, bounding);
    }

    private Surface SurfaceOf(IfcFaceSurface face, List<int[]> loops)
    {
        if (face.FaceSurface is IfcPlane plane)
        {
            Surface stated = SurfaceReader.Read(plane, _context);
            _surfaces.NoteIfOffPlane(face, stated, loops.SelectMany(loop => loop).Select(_edges.PositionOf));
            return stated;
        }

        Vector3d[] boundary = [.. loops.SelectMany(loop => loop).Select(_edges.PositionOf)];
        return _surfaces.Of(face, boundary, _loops.CurvedEdges(face));
    }
}
