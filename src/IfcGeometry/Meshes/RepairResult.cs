namespace IfcCodegen.Geometry.Meshes;

/// <summary>What <see cref="MeshRepair"/> made of a mesh.</summary>
/// <param name="Mesh">The given mesh itself where nothing was wrong.</param>
/// <param name="IsClosed">Whether every edge is now matched.</param>
/// <param name="OpenEdges">How many edges are not.</param>
/// <param name="FilledHoles">How many gaps were filled.</param>
internal readonly record struct RepairResult(TriangleMesh Mesh, bool IsClosed, int OpenEdges, int FilledHoles);
