using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Solids;

internal sealed class UnmixedLoops<T> : MeasuringRule<T>
    where T : IfcConnectedFaceSet
{
    public override string Code => $"{typeof(T).Name}.IP7";

    public override string Requirement => "A shell does not mix poly loops with other loops.";

    public override string Explanation =>
        "A shape describes its faces in two ways, so other programs may not join them. "
        + "Report it to the maker of the exporter.";

    protected override void Check(T instance, Measurer measurer)
    {
        // IfcFacetedBrep.IP1 asks more of these.
        if (FacetedShells.Contains(instance, measurer.Context))
        {
            return;
        }

        FaceMesh mesh = measurer.Meshes.Of(instance, measurer);
        List<MeshLoop> loops = mesh.Loops;
        int polygon = loops.FindIndex(loop => loop.IsPolyLoop);
        int other = loops.FindIndex(loop => !loop.IsPolyLoop);
        if (polygon >= 0 && other >= 0)
        {
            measurer.Context.Report(
                instance,
                $"{instance} has both {mesh.SourceOf(loops[polygon])} and {mesh.SourceOf(loops[other])}."
            );
        }
    }
}
