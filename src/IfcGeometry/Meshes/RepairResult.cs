namespace IfcCodegen.Geometry.Meshes;

/// <summary>The steps of <see cref="MeshRepair"/> that change what a mesh says about its solid.</summary>
[Flags]
internal enum Repairs
{
    None = 0,
    SplitEdges = 1,

    /// <summary>Some faces were turned to agree with their neighbours.</summary>
    TurnedFaces = 2,

    /// <summary>A whole shell was inside out.</summary>
    TurnedShells = 4,
    DroppedRepeats = 8,
    FilledGaps = 16,
}

/// <summary>What <see cref="MeshRepair"/> made of a mesh.</summary>
/// <param name="Mesh">The given mesh itself where nothing was wrong.</param>
/// <param name="OpenEdges">How many edges are still unmatched.</param>
/// <param name="Made">The repairs that changed something.</param>
internal readonly record struct RepairResult(TriangleMesh Mesh, int OpenEdges, Repairs Made)
{
    public bool IsClosed => OpenEdges == 0;
}
