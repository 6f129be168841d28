using IfcCodegen.Checks.Measuring;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Checks.Standard.Topology;

internal sealed class FacesInOnePiece : FaceRule
{
    public override string Code => "IfcFaceSurface.IP4";

    public override string Requirement => "A flat face surface with straight edges is in one piece.";

    public override string Explanation =>
        "A hole lies outside its face or inside another hole, so programs disagree on what to fill. "
        + "Each piece has to be a face of its own.";

    protected override void Check(MeshFace face, FaceMesh mesh, double precision, Measurer measurer)
    {
        bool applies = face is { LoopCount: > 1, IsPolygon: true, HasSurface: true };
        if (!applies || BoundsApart.FindCrossing(face, mesh, precision, measurer) is not null)
        {
            return;
        }

        List<int[]> loops = [];
        foreach (MeshLoop loop in mesh.LoopsOf(face))
        {
            loops.Add(mesh.CornersOf(loop).ToArray());
        }

        List<HoledFace> pieces = FaceNesting.Of(mesh.Vertices, loops, measurer.Work);
        if (pieces.Count > 1)
        {
            Vector3d corner = mesh.Vertices[pieces[1].Outline[0]];
            StepEntity source = mesh.SourceOf(face);
            measurer.ReportOnce(source, $"{source} is in {pieces.Count} pieces, one of them at {corner}.");
        }
    }
}
