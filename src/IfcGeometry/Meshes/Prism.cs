using System.Runtime.CompilerServices;
using IfcCodegen.Geometry.Polygons;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>Plane regions swept along a straight line.</summary>
/// <param name="Regions">In the frame's XY plane.</param>
/// <param name="Frame">Places the prism.</param>
/// <param name="Sweep">In the frame. It may be oblique or point downwards.</param>
internal sealed record Prism(IReadOnlyList<Region> Regions, Transform3d Frame, Vector3d Sweep)
{
    /// <summary>The corners of all regions.</summary>
    public int CornerCount
    {
        get
        {
            int corners = 0;
            for (int i = 0; i < Regions.Count; i++)
            {
                corners += Regions[i].CornerCount;
            }

            return corners;
        }
    }

    /// <summary>The block from a frame's origin to a corner.</summary>
    public static Prism Block(in Transform3d frame, Vector3d size)
    {
        Vector2d[] rectangle = [new(0, 0), new(size.X, 0), size.XY, new(0, size.Y)];
        return new Prism([new Region(rectangle, [])], frame, new Vector3d(0, 0, size.Z));
    }

    /// <summary>The block that leaves a margin on every side of a box.</summary>
    public static Prism Around(in Bounds3d box, double margin)
    {
        var margins = new Vector3d(margin, margin, margin);
        return Block(Transform3d.Translation(box.Min - margins), box.Size + (margins * 2));
    }

    /// <summary>A distance in space, in the units of the regions, which the frame may scale.</summary>
    public double InProfile(double distance) => distance / Math.Max(Frame.AxisX.Length, Frame.AxisY.Length);

    /// <summary>Twice the volume over the area, without making the mesh. It is a plate's thickness.</summary>
    public double Thickness()
    {
        double profileArea = 0;
        double sideArea = 0;
        Vector3d sweep = Frame.ApplyToDirection(Sweep);
        foreach (Vector2d[] loop in Regions.SelectMany(region => region.Loops))
        {
            profileArea += Region.SignedArea(loop);
            for (int i = 0; i < loop.Length; i++)
            {
                Vector2d edge = loop[(i + 1) % loop.Length] - loop[i];
                sideArea += Vector3d.Cross(Frame.ApplyToDirection(edge.At(0)), sweep).Length;
            }
        }

        double volume = Math.Abs(profileArea * Sweep.Z * Frame.Determinant);
        double capArea = profileArea * Vector3d.Cross(Frame.AxisX, Frame.AxisY).Length;
        return 2 * volume / (sideArea + (2 * capArea));
    }

    /// <summary>A closed, outward mesh.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public TriangleMesh ToMesh(WorkMeter work)
    {
        int corners = CornerCount;
        var mesh = new TriangleMesh(2 * corners, 4 * corners);
        Vector3d sweep = Frame.ApplyToDirection(Sweep);
        for (int i = 0; i < Regions.Count; i++)
        {
            if (Regions[i].Outline.Length >= 3)
            {
                AddSolid(mesh, Regions[i], sweep, work);
            }
        }

        bool isInsideOut = Sweep.Z * Frame.Determinant < 0;
        if (isInsideOut)
        {
            mesh.Flip();
        }

        return mesh;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private void AddSolid(TriangleMesh mesh, Region region, Vector3d sweep, WorkMeter work)
    {
        int first = mesh.Vertices.Count;
        AddSides(mesh, region.Outline, sweep);
        for (int i = 0; i < region.Holes.Count; i++)
        {
            AddSides(mesh, region.Holes[i], sweep);
        }

        foreach (Triangle cap in Triangulator.Triangulate(region, work))
        {
            int a = first + (2 * cap.A);
            int b = first + (2 * cap.B);
            int c = first + (2 * cap.C);
            mesh.AddTriangle(a, c, b);
            mesh.AddTriangle(a + 1, b + 1, c + 1);
        }
    }

    /// <summary>Each point of the loop gets two vertices in a row: at the start of the sweep, and at its end.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private void AddSides(TriangleMesh mesh, Vector2d[] loop, Vector3d sweep)
    {
        int first = mesh.Vertices.Count;
        for (int i = 0; i < loop.Length; i++)
        {
            Vector3d start = Frame.Apply(loop[i].At(0));
            int here = mesh.AddVertex(start);
            mesh.AddVertex(start + sweep);
            int next = i + 1 < loop.Length ? here + 2 : first;
            mesh.AddQuad(here, next, next + 1, here + 1);
        }
    }
}
