using System.Runtime.CompilerServices;

namespace IfcCodegen.Geometry.Booleans;

/// <summary>A place where an edge goes through the other solid's surface.</summary>
/// <param name="Edge">In the operand's edge table.</param>
/// <param name="Part">How far from the edge's low vertex.</param>
/// <param name="Step">1 where the edge enters, going from its low vertex, and -1 where it leaves.</param>
/// <param name="Vertex">Among those of the result.</param>
internal readonly record struct Crossing(int Edge, double Part, int Step, int Vertex) : IComparable<Crossing>
{
    [MethodImpl(Jit.OptimizeAtOnce)]
    public int CompareTo(Crossing other) =>
        Edge != other.Edge ? Edge.CompareTo(other.Edge) : Part.CompareTo(other.Part);
}
