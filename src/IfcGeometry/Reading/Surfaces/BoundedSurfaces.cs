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
        var shell = new ShellMesher(context.Tolerance, context.Cancellation);
        foreach (FaceOutline face in Faces(surface, shell.Edges, context))
        {
            shell.Add(face, failure => throw new GeometryException(failure.Cause, surface, failure));
        }

        TriangleMesh mesh = shell.Finish();
        return mesh.Triangles.Count > 0 ? mesh : throw new GeometryException("It has no area.");
    }

    private static IEnumerable<FaceOutline> Faces(IfcSurface surface, ShellEdges edges, ShapeContext context) =>
        surface switch
        {
            IfcCurveBoundedPlane plane => [OnPlane(plane, edges, context)],
            IfcCurveBoundedSurface bounded => [OnSurface(bounded, edges, context)],
            IfcSurfaceOfLinearExtrusion { Depth.Value: 0 } => throw new GeometryException("Its depth is zero."),
            IfcSurfaceOfLinearExtrusion extrusion => SweptSurfaceReader
                .Read(extrusion, context)
                .Select(sheet =>
                    Whole(new TrimmedSurface(sheet, new Vector2d(sheet.U.Min, 0), new Vector2d(sheet.U.Length, 1)))
                ),
            IfcSweptSurface swept => SweptSurfaceReader.Read(swept, context).Select(Whole),
            _ => [Whole(SurfaceReader.Read(surface, context))],
        };

    private static FaceOutline Whole(Surface surface) =>
        surface.U.IsBounded && surface.V.IsBounded
            ? new FaceOutline(surface, [], SameSense: true, FaceBounding.HolesOnly)
            : throw new GeometryException("It has no bounds.");

    private static FaceOutline OnPlane(IfcCurveBoundedPlane bounded, ShellEdges edges, ShapeContext context)
    {
        Surface plane = SurfaceReader.Read(bounded.BasisSurface, context);
        List<int[]> loops =
        [
            .. bounded
                .InnerBoundaries.Prepend(bounded.OuterBoundary)
                .Select(boundary =>
                {
                    Curve curve = CurveReader.Read(boundary, context);
                    return Loop(
                        IsPlacedOnSurface(boundary) ? curve : new CurveOnSurface(plane, curve, 1),
                        edges,
                        context
                    );
                }),
        ];

        // The plane says which way the surface faces, whichever way its boundary runs.
        if (Region.SignedArea(Array.ConvertAll(loops[0], vertex => plane.ParametersOf(edges.PositionOf(vertex)))) < 0)
        {
            loops.ForEach(Array.Reverse);
        }

        return new FaceOutline(plane, loops, SameSense: true, FaceBounding.OuterLoop);
    }

    private static FaceOutline OnSurface(IfcCurveBoundedSurface bounded, ShellEdges edges, ShapeContext context)
    {
        Surface basis = SurfaceReader.Read(bounded.BasisSurface, context);
        FaceOutline face = bounded.ImplicitOuter.Value
            ? Whole(basis)
            : new FaceOutline(
                basis,
                [],
                SameSense: true,
                bounded.Boundaries.Any(boundary => boundary is IfcOuterBoundaryCurve)
                    ? FaceBounding.OuterLoop
                    : FaceBounding.Unstated
            );
        return face with
        {
            Loops =
            [
                .. bounded.Boundaries.Select(boundary => Loop(CurveReader.Read(boundary, context), edges, context)),
            ],
        };
    }

    /// <summary>The curve has been read by now, so it is not built on itself.</summary>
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
