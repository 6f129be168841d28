using System.Runtime.CompilerServices;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Checks.Measuring;

/// <summary>The plane through the mean of a loop's points, with the normal of Newell's method.</summary>
/// <param name="Anchor">A point of the loop. Measuring from it keeps the digits of coordinates far from zero.</param>
/// <param name="Normal">Of length one.</param>
/// <param name="Height">How far the plane lies above the anchor.</param>
internal readonly record struct LoopPlane(Vector3d Anchor, Vector3d Normal, double Height)
{
    /// <summary>Null if the loop encloses no area.</summary>
    public static LoopPlane? Of(FaceMesh mesh, MeshLoop loop)
    {
        ReadOnlySpan<int> corners = mesh.CornersOf(loop);
        if (corners.Length < 3)
        {
            return null;
        }

        Vector3d anchor = mesh.Vertices[corners[0]];
        Vector3d sum = default;
        double squaredSize = 0;
        foreach (int vertex in corners)
        {
            Vector3d offset = mesh.Vertices[vertex] - anchor;
            sum += offset;
            squaredSize = Math.Max(squaredSize, offset.LengthSquared);
        }

        Vector3d normal = FaceTriangulator.Normal(mesh.Vertices, corners);
        double length = normal.Length;
        if (length <= Epsilon.Calculation * squaredSize)
        {
            return null;
        }

        normal /= length;
        return new LoopPlane(anchor, normal, Vector3d.Dot(sum, normal) / corners.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double HeightOf(in Vector3d point) => Vector3d.Dot(point - Anchor, Normal) - Height;

    /// <summary>Whether some points lie on both sides of the plane, and out of reach on each.</summary>
    public bool Parts(ReadOnlySpan<Vector3d> points, double reach)
    {
        LoopPlane plane = this;
        bool isAnyAbove = false;
        bool isAnyBelow = false;
        foreach (ref readonly Vector3d point in points)
        {
            double height = plane.HeightOf(point);
            isAnyAbove |= height > reach;
            isAnyBelow |= height < -reach;
            if (isAnyAbove & isAnyBelow)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A phrase on the point of a loop that lies farthest off, or null if all are within reach.</summary>
    public string? FindStray(FaceMesh mesh, MeshLoop loop, double reach)
    {
        double greatest = reach * (1 + Epsilon.Threshold);
        Vector3d? farthest = null;
        foreach (int vertex in mesh.CornersOf(loop))
        {
            double distance = Math.Abs(HeightOf(mesh.Vertices[vertex]));
            if (distance > greatest)
            {
                greatest = distance;
                farthest = mesh.Vertices[vertex];
            }
        }

        if (farthest is null)
        {
            return null;
        }

        return $"the point {farthest} of {mesh.SourceOf(loop)} lies {Measurer.Format(greatest)} off its plane, "
            + $"and the precision is {Measurer.Format(reach)}";
    }
}
