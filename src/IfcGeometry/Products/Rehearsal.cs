using System.Runtime.CompilerServices;
using IfcCodegen.Geometry.Booleans;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Polygons;

namespace IfcCodegen.Geometry.Products;

/// <summary>
/// Has the JIT compile the geometry on another thread, by making a few small solids. A first job otherwise leaves all
/// cores but one idle while it loads the schema, and then has each thread wait for the same method.
/// </summary>
internal static class Rehearsal
{
    private const double Coincidence = 1e-6;

    private static int _starts;

    /// <summary>Acts at the first call in a process, and never in one that was compiled ahead of time.</summary>
    public static void Start()
    {
        bool isWorthwhile = RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1;
        if (isWorthwhile && Interlocked.Exchange(ref _starts, 1) == 0)
        {
            new Thread(() => Run()) { IsBackground = true, Name = "IfcGeometry rehearsal" }.Start();
        }
    }

    /// <summary>Gives the sum of the solids' volumes. The steps come in the order that a model usually needs.</summary>
    public static double Run()
    {
        WorkMeter work = WorkMeter.Unlimited();
        TriangleMesh wall = WallWithWindow(work);
        TriangleMesh slab = SlantedSlab(work);
        TriangleMesh recessed = new MeshBoolean(Coincidence, work).Subtract(wall, [Block(3, 1, 0.5).ToMesh(work)]);
        TriangleMesh mended = MendedBlock(work);
        return MeshMeasures.Volume(slab) + MeshMeasures.Volume(recessed) + MeshMeasures.Volume(mended);
    }

    /// <summary>A block of one by one, on the plane where Y is zero.</summary>
    private static Prism Block(double x, double z, double depth) =>
        Prism.Block(Transform3d.Translation(new Vector3d(x, 0, z)), new Vector3d(1, depth, 1));

    private static TriangleMesh WallWithWindow(WorkMeter work)
    {
        var wall = Prism.Block(Transform3d.Identity, new Vector3d(5, 1, 3));
        PrismCutter.TrySubtract(wall, [Block(1, 1, 1)], Coincidence, work, out TriangleMesh mesh, out _);
        return mesh;
    }

    /// <summary>An arrowhead, less a hole that only the general clipper can make.</summary>
    private static TriangleMesh SlantedSlab(WorkMeter work)
    {
        Vector2d[] arrowhead = [new(0, 0), new(8, 4), new(0, 8), new(2, 4)];
        Vector2d[] hole = [new(3, 3), new(5, 4), new(3, 5)];
        List<Region> outline = Regions.FromLoops([arrowhead], Coincidence, work);
        List<Region> holed = Regions.Difference(outline, [new Region(hole, [])], Coincidence, work);
        return new Prism(holed, Transform3d.Identity, Vector3d.UnitZ).ToMesh(work);
    }

    /// <summary>A block that is inside out but for one triangle, so that it takes most steps of a repair.</summary>
    private static TriangleMesh MendedBlock(WorkMeter work)
    {
        TriangleMesh mesh = Block(0, 0, 1).ToMesh(work);
        mesh.Flip();
        mesh.Triangles[0] = mesh.Triangles[0].Flipped;
        return MeshRepair.Repair(mesh, Coincidence, work).Mesh;
    }
}
