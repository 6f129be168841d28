using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry;

/// <summary>
/// An area of a plane. The outline runs anticlockwise and the holes clockwise, and no loop repeats its first point.
/// </summary>
internal sealed record Region(Vector2d[] Outline, IReadOnlyList<Vector2d[]> Holes)
{
    /// <summary>The outline, then the holes. A triangulation numbers the points in this order.</summary>
    public IEnumerable<Vector2d[]> Loops => Holes.Prepend(Outline);

    public double Area
    {
        get
        {
            double area = SignedArea(Outline);
            for (int i = 0; i < Holes.Count; i++)
            {
                area += SignedArea(Holes[i]);
            }

            return area;
        }
    }

    /// <summary>The corners of all loops.</summary>
    public int CornerCount
    {
        [MethodImpl(Jit.OptimizeAtOnce)]
        get
        {
            int corners = Outline.Length;
            for (int i = 0; i < Holes.Count; i++)
            {
                corners += Holes[i].Length;
            }

            return corners;
        }
    }

    /// <summary>By the shoelace formula: positive for a loop that runs anticlockwise.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static double SignedArea(ReadOnlySpan<Vector2d> loop)
    {
        double twiceTheArea = 0;
        for (int i = 2; i < loop.Length; i++)
        {
            twiceTheArea += Vector2d.Cross(loop[i - 1] - loop[0], loop[i] - loop[0]);
        }

        return twiceTheArea / 2;
    }
}
