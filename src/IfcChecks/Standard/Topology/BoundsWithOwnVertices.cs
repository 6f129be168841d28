using IfcCodegen.Checks.Measuring;

namespace IfcCodegen.Checks.Standard.Topology;

internal sealed class BoundsWithOwnVertices : FaceRule
{
    public override string Code => "IfcFace.IP2";

    public override string Requirement => "The bounds of a face have no vertex in common.";

    public override string Explanation =>
        "A hole in a face touches its outline or another hole, which some programs cannot fill. "
        + "Move the hole clear, or make it a notch in the outline.";

    /// <summary>A phrase on the first vertex that two loops of a face share, or null.</summary>
    public static string? FindShared(MeshFace face, FaceMesh mesh)
    {
        if (face.LoopCount < 2)
        {
            return null;
        }

        Dictionary<int, MeshLoop> loopOfVertex = [];
        foreach (MeshLoop loop in mesh.LoopsOf(face))
        {
            foreach (int vertex in mesh.CornersOf(loop))
            {
                if (loopOfVertex.TryGetValue(vertex, out MeshLoop other) && other != loop)
                {
                    return $"{mesh.SourceOf(other)} and {mesh.SourceOf(loop)} share the vertex {mesh.Vertices[vertex]}";
                }

                loopOfVertex[vertex] = loop;
            }
        }

        return null;
    }

    protected override void Check(MeshFace face, FaceMesh mesh, double precision, Measurer measurer)
    {
        if (FindShared(face, mesh) is { } shared)
        {
            StepEntity source = mesh.SourceOf(face);
            measurer.ReportOnce(source, $"The bounds of {source} touch: {shared}.");
        }
    }
}
