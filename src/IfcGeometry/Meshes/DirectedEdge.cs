using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry.Meshes;

/// <summary>An edge with the face on its left. Edges sort by the vertex that they leave.</summary>
internal readonly record struct DirectedEdge(int From, int To) : IComparable<DirectedEdge>
{
    [MethodImpl(Jit.OptimizeAtOnce)]
    public int CompareTo(DirectedEdge other) =>
        From != other.From ? From.CompareTo(other.From) : To.CompareTo(other.To);
}
