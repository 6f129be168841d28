using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Solids;

/// <param name="ofVoids">Whether it is the proposition on the voids of a B-rep, or that on its outer shell.</param>
internal sealed class PolyLoopsOnly(bool ofVoids) : MeasuringRule<IfcFacetedBrep>
{
    public override string Code => ofVoids ? "IfcFacetedBrepWithVoids.IP4" : "IfcFacetedBrep.IP1";

    public override string Requirement => "Each loop of a faceted B-rep is an IfcPolyLoop.";

    public override string Explanation =>
        "A solid that is declared to be made of plain polygons has another kind of face, which other programs may "
        + "leave out. Report it to the maker of the exporter.";

    protected override void Check(IfcFacetedBrep instance, Measurer measurer)
    {
        IList<IfcClosedShell> shells = ofVoids ? SolidShells.VoidsOf(instance) : [instance.Outer];
        foreach (IfcClosedShell shell in shells)
        {
            FaceMesh mesh = measurer.Meshes.Of(shell, measurer);
            List<MeshLoop> loops = mesh.Loops;
            int other = loops.FindIndex(loop => !loop.IsPolyLoop);
            if (other >= 0)
            {
                StepEntity loop = mesh.SourceOf(loops[other]);
                measurer.ReportOnce(instance, $"{instance} has the loop {loop}, which is no poly loop.");
            }
        }
    }
}
