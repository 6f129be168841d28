using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>
/// Nudges the second solid's faces off those of the first that they are flush with, to the side that leaves no skin. The nudge only
/// decides what crosses what: the result's positions come from the solids as they were given.
/// </summary>
internal static class FlushFaces
{
    /// <summary>The longest nudge, in coincidences. The tip of a sharp wedge must go much farther than its faces.</summary>
    public const double Reach = 16;

    public static void Nudge(
        Operand first,
        Operand second,
        List<(int First, int Second)> pairs,
        BooleanOperation operation,
        double coincidence
    )
    {
        using var moves = new Scratch<(double Out, double In)>(second.Triangles.Length);
        using var normals = new Scratch<Vector3d>(second.Triangles.Length);
        (int previous, Vector3d normal, bool any) = (-1, default, false);
        foreach ((int a, int b) in pairs)
        {
            (previous, normal) = (
                a,
                a == previous ? normal : MeshMeasures.Normal(first.Vertices, first.Triangles[a]).Normalized()
            );
            normals[b] =
                normals[b] != default
                    ? normals[b]
                    : MeshMeasures.Normal(second.Vertices, second.Triangles[b]).Normalized();
            double agreement = Vector3d.Dot(normal, normals[b]);
            if (Math.Abs(agreement) < 0.999)
            {
                continue;
            }

            double gap = Math.Min(
                Farthest(second.Vertices, second.Triangles[b], first.Vertices[first.Triangles[a].A], normal),
                Farthest(first.Vertices, first.Triangles[a], second.Vertices[second.Triangles[b].A], normals[b])
            );
            if (gap > coincidence && gap < 100 * coincidence)
            {
                gap = GapOverOverlap(first.Vertices, first.Triangles[a], normal, second.Vertices, second.Triangles[b]);
            }

            if (gap <= coincidence)
            {
                // Either way would do for some pairs. This one keeps the first solid's face, and with it its tag.
                ref double move = ref (agreement > 0) == (operation != BooleanOperation.Union)
                    ? ref moves[b].Out
                    : ref moves[b].In;
                move = Math.Max(move, gap + (coincidence / 4));
                any = true;
            }
        }

        // Growing never leaves a skin in a difference or a union, and shrinking never does in an intersection, so those go last and prevail.
        int safe = operation == BooleanOperation.Intersection ? -1 : 1;
        for (int pass = 0; any && pass < 100; pass++)
        {
            any = Push(second, moves.Span, normals.Span, pass == 0 ? -safe : safe, coincidence) || pass == 0;
        }
    }

    private static bool Push(
        Operand solid,
        Span<(double Out, double In)> moves,
        Span<Vector3d> normals,
        int direction,
        double coincidence
    )
    {
        bool moved = false;
        for (int i = 0; i < moves.Length; i++)
        {
            double distance = direction > 0 ? moves[i].Out : moves[i].In;
            for (int corner = 0; distance > 0 && corner < 3; corner++)
            {
                ref Vector3d nudge = ref solid.Grid[EdgeTable.Ends(solid.Triangles[i], corner).From];
                double lack = distance - (direction * Vector3d.Dot(nudge, normals[i]));
                if (lack > coincidence / 16)
                {
                    nudge += normals[i] * (direction * lack);
                    nudge *= Math.Min(1, Reach * coincidence / nudge.Length);
                    moved = true;
                }
            }
        }

        return moved;
    }

    /// <summary>Long triangles that are slightly askew can be flush where they overlap, though their far corners are not.</summary>
    private static double GapOverOverlap(
        ReadOnlySpan<Vector3d> vertices,
        Triangle triangle,
        Vector3d normal,
        ReadOnlySpan<Vector3d> otherVertices,
        Triangle other
    )
    {
        Span<Vector3d> overlap = stackalloc Vector3d[24],
            clipped = stackalloc Vector3d[24];
        (overlap[0], overlap[1], overlap[2]) = (otherVertices[other.A], otherVertices[other.B], otherVertices[other.C]);
        int count = 3;
        for (int corner = 0; corner < 3; corner++)
        {
            (int from, int to) = EdgeTable.Ends(triangle, corner);
            Vector3d inward = Vector3d.Cross(normal, vertices[to] - vertices[from]);
            int kept = 0;
            for (int i = 0; i < count; i++)
            {
                Vector3d start = overlap[i],
                    end = overlap[(i + 1) % count];
                double here = Vector3d.Dot(start - vertices[from], inward),
                    there = Vector3d.Dot(end - vertices[from], inward);
                if (here >= 0)
                {
                    clipped[kept++] = start;
                }

                if (here * there < 0)
                {
                    clipped[kept++] = Vector3d.Lerp(start, end, here / (here - there));
                }
            }

            clipped[..kept].CopyTo(overlap);
            count = kept;
        }

        double gap = count < 3 ? double.PositiveInfinity : 0;
        foreach (Vector3d point in overlap[..count])
        {
            gap = Math.Max(gap, Math.Abs(Vector3d.Dot(point - vertices[triangle.A], normal)));
        }

        return gap;
    }

    private static double Farthest(
        ReadOnlySpan<Vector3d> vertices,
        Triangle triangle,
        Vector3d origin,
        Vector3d normal
    ) =>
        Math.Max(
            Math.Abs(Vector3d.Dot(vertices[triangle.A] - origin, normal)),
            Math.Max(
                Math.Abs(Vector3d.Dot(vertices[triangle.B] - origin, normal)),
                Math.Abs(Vector3d.Dot(vertices[triangle.C] - origin, normal))
            )
        );
}
