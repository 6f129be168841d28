using IfcCodegen.Checks.Measuring;

namespace IfcCodegen.Checks.Standard.Topology;

internal sealed class BoundsApart : FaceRule
{
    public override string Code => "IfcFace.IP3";

    public override string Requirement => "The loops of a flat face with straight edges do not meet each other.";

    public override string Explanation =>
        "A hole in a face crosses its outline or another hole, so its inside is not defined. "
        + "Move the hole clear, or make it a notch in the outline.";

    /// <summary>A phrase on the first two edges of different loops that meet, or null.</summary>
    public static string? FindCrossing(MeshFace face, FaceMesh mesh, double precision, Measurer measurer)
    {
        List<Chord> chords = [];
        List<int> loopOfChord = [];
        foreach (MeshLoop loop in mesh.LoopsOf(face))
        {
            mesh.AddChords(loop, precision, chords);
            loopOfChord.AddRange(Enumerable.Repeat(loop.FirstCorner, chords.Count - loopOfChord.Count));
        }

        return measurer.CrossingsAt(precision).BetweenGroups(chords, loopOfChord, joints: _ => false);
    }

    protected override void Check(MeshFace face, FaceMesh mesh, double precision, Measurer measurer)
    {
        if (face.LoopCount < 2 || !face.IsPolygon || BoundsWithOwnVertices.FindShared(face, mesh) is not null)
        {
            return;
        }

        if (FindCrossing(face, mesh, precision, measurer) is { } crossing)
        {
            StepEntity source = mesh.SourceOf(face);
            measurer.ReportOnce(source, $"The loops of {source} intersect: {crossing}.");
        }
    }
}
