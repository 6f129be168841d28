using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry;

/// <summary>
/// The indices of three vertices, anticlockwise from outside. The tag says what the triangle came from, and survives
/// every operation.
/// </summary>
internal readonly record struct Triangle(int A, int B, int C, int Tag = 0)
{
    public Triangle Flipped => this with { B = C, C = B };

    /// <summary>Whether it names a vertex twice.</summary>
    public bool IsCollapsed => A == B || B == C || C == A;

    /// <summary>The vertices of the side that leaves corner 0, 1 or 2.</summary>
    [MethodImpl(Jit.InlineOrOptimize)]
    public (int From, int To) Side(int corner) =>
        corner switch
        {
            0 => (A, B),
            1 => (B, C),
            _ => (C, A),
        };

    /// <summary>The same triangle in a mesh where the numbers of its vertices are higher by an offset.</summary>
    public Triangle Shifted(int offset) => new(A + offset, B + offset, C + offset, Tag);
}
