using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Topology;

internal sealed class SimplePaths : MeasuringRule<IfcPath>
{
    public override string Code => "IfcPath.IP3";

    public override string Requirement => "The edges of a path meet only at their common vertices.";

    public override string Explanation =>
        "A route crosses or runs back over itself where it has no node. Add a node there, or redraw the route.";

    protected override void Check(IfcPath instance, Measurer measurer)
    {
        ShapeContext reading = measurer.ReadingFor(instance);
        List<Chord> chords = [];
        List<int> edgeOfChord = [];
        HashSet<Vector3d> vertices = [];
        IList<IfcOrientedEdge> edges = instance.EdgeList;
        for (int i = 0; i < edges.Count; i++)
        {
            // An edge without points has no place, and so meets nothing.
            if (edges[i].EdgeElement is not { EdgeStart: IfcVertexPoint, EdgeEnd: IfcVertexPoint })
            {
                continue;
            }

            int first = chords.Count;
            Chord.AddCurve(chords, EdgeReader.Read(edges[i], reading), reading);
            if (chords.Count > first)
            {
                edgeOfChord.AddRange(Enumerable.Repeat(i, chords.Count - first));
                vertices.Add(chords[first].Start);
                vertices.Add(chords[^1].End);
            }
        }

        Crossings crossings = measurer.CrossingsAt(reading.Tolerance.Coincidence);
        if (crossings.BetweenGroups(chords, edgeOfChord, vertices.Contains) is { } crossing)
        {
            measurer.Context.Report(instance, $"{instance} intersects itself: {crossing}.");
        }
    }
}
