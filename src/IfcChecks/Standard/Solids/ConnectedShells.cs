using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Standard.Solids;

internal sealed class ConnectedShells : MeasuringRule<IfcConnectedFaceSet>, IReportsBrokenShells
{
    public override string Code => "BRP002";

    public override Severity Severity => Severity.Error;

    public override string Requirement => "The faces of a shell or connected face set hang together.";

    public override string Explanation =>
        "One shell holds several separate pieces, and other programs may keep only one of them. "
        + "Each piece has to be exported as a shell of its own.";

    protected override void Check(IfcConnectedFaceSet instance, Measurer measurer)
    {
        FaceMesh mesh = measurer.Meshes.Of(instance, measurer);
        using var pieces = new DisjointSets(mesh.Vertices.Count);
        foreach (MeshFace face in mesh.Faces)
        {
            ReadOnlySpan<int> corners = mesh.CornersOf(face);
            foreach (int vertex in corners)
            {
                pieces.Join(corners[0], vertex);
            }
        }

        StepEntity? first = null;
        foreach (MeshFace face in mesh.Faces)
        {
            if (mesh.CornersOf(face) is not [int vertex, ..])
            {
                continue;
            }

            // The first face has vertex 0, and a set is named by its least member.
            first ??= mesh.SourceOf(face);
            if (pieces.Find(vertex) != 0)
            {
                StepEntity apart = mesh.SourceOf(face);
                measurer.Context.Report(instance, $"{instance} falls apart: nothing joins {apart} to {first}.");
                return;
            }
        }
    }
}
