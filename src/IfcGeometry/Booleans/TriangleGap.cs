using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>Measures how far apart two triangles are that are nearly parallel. Normals have length one.</summary>
internal static class TriangleGap
{
    /// <summary>Each of three clips can at most double the corners, however they round.</summary>
    private const int MaxCornersOfOverlap = 24;

    /// <summary>The greatest distance of a triangle's corners from a plane.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static double FromPlane(ReadOnlySpan<Vector3d> vertices, Triangle triangle, Vector3d origin, Vector3d normal)
    {
        double atA = Math.Abs(Vector3d.Dot(vertices[triangle.A] - origin, normal));
        double atB = Math.Abs(Vector3d.Dot(vertices[triangle.B] - origin, normal));
        double atC = Math.Abs(Vector3d.Dot(vertices[triangle.C] - origin, normal));
        return Math.Max(atA, Math.Max(atB, atC));
    }

    /// <summary>The greatest distance where one lies over the other, or infinity if they do not overlap.</summary>
    public static double WhereOverlapping(
        ReadOnlySpan<Vector3d> vertices,
        Triangle triangle,
        Vector3d normal,
        ReadOnlySpan<Vector3d> otherVertices,
        Triangle other
    )
    {
        Span<Vector3d> overlap = stackalloc Vector3d[MaxCornersOfOverlap];
        Span<Vector3d> clipped = stackalloc Vector3d[MaxCornersOfOverlap];
        overlap[0] = otherVertices[other.A];
        overlap[1] = otherVertices[other.B];
        overlap[2] = otherVertices[other.C];
        int count = 3;
        for (int corner = 0; corner < 3; corner++)
        {
            (int from, int to) = triangle.Side(corner);
            Vector3d inward = Vector3d.Cross(normal, vertices[to] - vertices[from]);
            count = Clip(overlap[..count], vertices[from], inward, clipped);
            clipped[..count].CopyTo(overlap);
        }

        if (count < 3)
        {
            return double.PositiveInfinity;
        }

        double gap = 0;
        foreach (Vector3d point in overlap[..count])
        {
            gap = Math.Max(gap, Math.Abs(Vector3d.Dot(point - vertices[triangle.A], normal)));
        }

        return gap;
    }

    /// <summary>One step of Sutherland-Hodgman clipping. Returns the number of corners that it wrote.</summary>
    private static int Clip(ReadOnlySpan<Vector3d> polygon, Vector3d origin, Vector3d inward, Span<Vector3d> clipped)
    {
        int count = 0;
        for (int i = 0; i < polygon.Length; i++)
        {
            Vector3d start = polygon[i];
            Vector3d end = polygon[(i + 1) % polygon.Length];
            double startDepth = Vector3d.Dot(start - origin, inward);
            double endDepth = Vector3d.Dot(end - origin, inward);
            if (startDepth >= 0)
            {
                clipped[count++] = start;
            }

            if (startDepth * endDepth < 0)
            {
                clipped[count++] = Vector3d.Lerp(start, end, startDepth / (startDepth - endDepth));
            }
        }

        return count;
    }
}
