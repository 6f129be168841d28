using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Solids;

internal sealed class PlacedVertices : MeasuringRule<IfcAdvancedBrep>
{
    public override string Code => "IfcAdvancedBrep.IP5";

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement => "Each vertex of an advanced B-rep is an IfcVertexPoint.";

    public override string Explanation =>
        "A corner of a solid has no position, so its faces cannot be drawn. Report it to the maker of the exporter.";

    protected override void Check(IfcAdvancedBrep instance, Measurer measurer)
    {
        foreach (IfcClosedShell shell in SolidShells.Of(instance))
        {
            if (measurer.Meshes.Of(shell, measurer).BareVertex is { } vertex)
            {
                measurer.ReportOnce(instance, $"The vertex {vertex} of {instance} has no point.");
            }
        }
    }
}
