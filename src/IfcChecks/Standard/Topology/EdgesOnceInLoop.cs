using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Topology;

internal sealed class EdgesOnceInLoop : MeasuringRule<IfcEdgeLoop>
{
    public override string Code => "IfcEdgeLoop.IP3";

    public override string Requirement => "An edge loop uses no edge twice in the same direction.";

    public override string Explanation =>
        "The boundary of a face runs along the same edge twice, so its inside is not defined. "
        + "Report it to the maker of the exporter.";

    protected override void Check(IfcEdgeLoop instance, Measurer measurer)
    {
        HashSet<(IfcEdge Edge, bool IsForward)> used = [];
        foreach (IfcOrientedEdge use in instance.EdgeList)
        {
            bool isNew = used.Add((use.EdgeElement, use.Orientation.Value));
            if (!isNew)
            {
                measurer.Context.Report(instance, $"{instance} uses {use.EdgeElement} twice in the same direction.");
                return;
            }
        }
    }
}
