using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Surfaces;
using IfcCodegen.Geometry.Surfaces.Meshing;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Meshes a surface that stands as an item of its own.</summary>
internal static class BoundedSurfaces
{
    public static TriangleMesh Mesh(IfcSurface surface, ShapeContext context)
    {
        var shell = new ShellMesher(context.Tolerance, context.Work);
        foreach (FaceOutline face in Faces(surface, shell.Edges, context))
        {
            shell.Add(
                face with
                {
                    MayGuessSide = context.MayGuess,
                },
                failure => throw new GeometryException(failure.Cause, surface, failure),
                mend => context.Note(surface, mend)
            );
        }

        TriangleMesh mesh = shell.Finish();
        if (mesh.Triangles.Count == 0)
        {
            throw new GeometryException("It has no area.");
        }

        return mesh;
    }

    private static IEnumerable<FaceOutline> Faces(IfcSurface surface, ShellEdges edges, ShapeContext context) =>
        surface switch
        {
            IfcCurveBoundedPlane plane => [OnPlane(plane, edges, context)],
            IfcCurveBoundedSurface bounded => [OnSurface(bounded, edges, context)],
            IfcSurfaceOfLinearExtrusion { Depth.Value: 0 } => throw new GeometryException("Its depth is zero."),
            IfcSurfaceOfLinearExtrusion extrusion => SweptSurfaceReader.Read(extrusion, context).Select(ToItsDepth),
            IfcSweptSurface swept => SweptSurfaceReader.Read(swept, context).Select(Whole),
            _ => [Whole(SurfaceReader.Read(surface, context))],
        };

    /// <summary>
    /// An extruded surface has no end. Its V counts depths, so the item is the part from zero to one.
    /// </summary>
    private static FaceOutline ToItsDepth(Surface extruded)
    {
        var corner = new Vector2d(extruded.U.Min, 0);
        var extent = new Vector2d(extruded.U.Length, 1);
        return Whole(new TrimmedSurface(extruded, corner, extent));
    }

    private static FaceOutline Whole(Surface surface)
    {
        if (!surface.U.IsBounded || !surface.V.IsBounded)
        {
            throw new GeometryException("It has no bounds.");
        }

        return new FaceOutline(surface, [], SameSense: true, FaceBounding.HolesOnly);
    }

    private static FaceOutline OnPlane(IfcCurveBoundedPlane bounded, ShellEdges edges, ShapeContext context)
    {
        Surface plane = SurfaceReader.Read(bounded.BasisSurface, context);
        var loops = new List<int[]>();
        foreach (IfcCurve boundary in bounded.InnerBoundaries.Prepend(bounded.OuterBoundary))
        {
            Curve curve = CurveReader.Read(boundary, context);
            Curve placed = IsPlacedOnSurface(boundary) ? curve : new CurveOnSurface(plane, curve, angleUnit: 1);
            loops.Add(Loop(placed, edges, context));
        }

        // The plane says which way the surface faces, whichever way its boundary runs.
        Vector2d[] outer = Array.ConvertAll(loops[0], vertex => plane.ParametersOf(edges.PositionOf(vertex)));
        if (Region.SignedArea(outer) < 0)
        {
            foreach (int[] loop in loops)
            {
                Array.Reverse(loop);
            }
        }

        return new FaceOutline(plane, loops, SameSense: true, FaceBounding.OuterLoop);
    }

    private static FaceOutline OnSurface(IfcCurveBoundedSurface bounded, ShellEdges edges, ShapeContext context)
    {
        Surface basis = SurfaceReader.Read(bounded.BasisSurface, context);
        if (bounded.ImplicitOuter.Value)
        {
            return Whole(basis) with { Loops = ReadLoops() };
        }

        bool hasOuter = bounded.Boundaries.Any(boundary => boundary is IfcOuterBoundaryCurve);
        FaceBounding bounding = hasOuter ? FaceBounding.OuterLoop : FaceBounding.Unstated;
        return new FaceOutline(basis, ReadLoops(), SameSense: true, bounding);

        int[][] ReadLoops() =>
            [.. bounded.Boundaries.Select(boundary => Loop(CurveReader.Read(boundary, context), edges, context))];
    }

    /// <summary>
    /// Whether a curve's points are in space already, and not in the plane's parameters. Read the curve first: that
    /// rejects one that is built on itself, on which this would never return.
    /// </summary>
    private static bool IsPlacedOnSurface(IfcCurve curve) =>
        curve switch
        {
            IfcPcurve or IfcSurfaceCurve => true,
            IfcTrimmedCurve trimmed => IsPlacedOnSurface(trimmed.BasisCurve),
            IfcCompositeCurve { Segments: [IfcCompositeCurveSegment first, ..] } => IsPlacedOnSurface(
                first.ParentCurve
            ),
            _ => false,
        };

    private static int[] Loop(Curve curve, ShellEdges edges, ShapeContext context) =>
        EdgeChains.Ring(curve.Tessellate(context.Tolerance).Select(edges.VertexAt));
}
