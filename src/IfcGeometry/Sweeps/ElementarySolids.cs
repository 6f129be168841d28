using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Profiles;

namespace IfcCodegen.Geometry.Sweeps;

/// <summary>The elementary solids that are no prisms.</summary>
internal static class ElementarySolids
{
    private const int MaxChordsRoundSphere = 512;

    /// <summary>A pyramid on a convex, anticlockwise base in the XY plane, with its apex on the Z axis.</summary>
    public static TriangleMesh Pyramid(Vector2d[] outline, double height)
    {
        var mesh = new TriangleMesh(outline.Length + 1, (2 * outline.Length) - 2);
        mesh.Vertices.AddRange(outline.Select(point => point.At(0)));
        int apex = mesh.AddVertex(new(0, 0, height));
        for (int i = 0; i < outline.Length; i++)
        {
            int next = (i + 1) % outline.Length;
            mesh.AddTriangle(i, next, apex);
            mesh.AddTriangle(0, next, i);
        }

        return mesh;
    }

    /// <summary>A sphere about the origin.</summary>
    public static TriangleMesh Sphere(double radius, Tolerance tolerance, WorkMeter work)
    {
        double minDeflection = radius * (1 - Math.Cos(Math.PI / MaxChordsRoundSphere));
        Tolerance bounded = tolerance with { Deflection = Math.Max(tolerance.Deflection, minDeflection) };
        int chords = Outlines.ChordsForCircle(radius, bounded);
        Vector2d[] semicircle = Outlines.Circle(radius, chords)[..((chords / 2) + 1)];
        Profile half = Profile.Of(new Region(semicircle, []));
        return new Revolution(default, Vector3d.UnitX, Math.Tau).Sweep(half, half, bounded, work);
    }
}
