using IfcCodegen.Core;
using Triangle = (int A, int B, int C);

namespace IfcCodegen.Buildings;

/// <summary>Gives a product a mesh as its body, measured from the mesh's first point.</summary>
internal static class MeshWriter
{
    public static void SetBody(AuthoringEdit edit, IfcProduct product, IndexedMesh mesh)
    {
        List<Triple> points = mesh.Points.ConvertAll(point => point - mesh.Points[0]);
        if (edit.IsIfc2x3)
        {
            SetShells(edit, product, mesh, points.ConvertAll(edit.Shapes.Point));
        }
        else
        {
            edit.SetBody(product, "Tessellation", [FaceSet(edit.Shapes, mesh, points)]);
        }
    }

    private static IfcTriangulatedFaceSet FaceSet(ShapeWriter shapes, IndexedMesh mesh, List<Triple> points)
    {
        IList<IfcLengthMeasure> Coordinates(Triple point) =>
            [shapes.Length(point.X), shapes.Length(point.Y), shapes.Length(point.Z)];

        static IList<IfcPositiveInteger> CountedFromOne(Triangle triangle) =>
            [triangle.A + 1, triangle.B + 1, triangle.C + 1];

        return new IfcTriangulatedFaceSet
        {
            Coordinates = new IfcCartesianPointList3D { CoordList = points.ConvertAll(Coordinates) },
            CoordIndex = mesh.Triangles.ConvertAll(CountedFromOne),
            Closed = mesh.IsClosed,
        };
    }

    /// <summary>
    /// A shell must be connected, so each part has its own. A cavity is no solid, but may be a surface.
    /// </summary>
    private static void SetShells(
        AuthoringEdit edit,
        IfcProduct product,
        IndexedMesh mesh,
        List<IfcCartesianPoint> points
    )
    {
        List<List<Triangle>> shells = mesh.Shells();
        List<IfcFace> FacesOf(List<Triangle> shell) => shell.ConvertAll(triangle => Face(triangle, points));

        if (mesh.IsClosed && shells.TrueForAll(shell => mesh.VolumeOf(shell) > 0))
        {
            List<IfcRepresentationItem> solids = shells.ConvertAll<IfcRepresentationItem>(shell => new IfcFacetedBrep
            {
                Outer = new IfcClosedShell { CfsFaces = FacesOf(shell) },
            });
            edit.SetBody(product, "Brep", solids);
            return;
        }

        List<IfcShell> surfaces = shells.ConvertAll<IfcShell>(shell =>
            mesh.IsClosed
                ? new IfcClosedShell { CfsFaces = FacesOf(shell) }
                : new IfcOpenShell { CfsFaces = FacesOf(shell) }
        );
        edit.SetBody(product, "SurfaceModel", [new IfcShellBasedSurfaceModel { SbsmBoundary = surfaces }]);
    }

    private static IfcFace Face(Triangle triangle, List<IfcCartesianPoint> points)
    {
        var loop = new IfcPolyLoop { Polygon = [points[triangle.A], points[triangle.B], points[triangle.C]] };
        return new IfcFace { Bounds = [new IfcFaceOuterBound { Bound = loop, Orientation = true }] };
    }
}
