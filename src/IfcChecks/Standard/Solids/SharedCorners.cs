using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Solids;

internal sealed class SharedCorners : MeasuringRule<IfcFacetedBrep>
{
    private const int MinLoopsAtCorner = 3;

    public override string Code => "IfcFacetedBrep.IP2";

    public override string Requirement =>
        "The poly loops that meet at a corner of a faceted B-rep refer to one point, and there are at least three.";

    public override string Explanation =>
        "A solid has doubled or needless corner points. That makes the file larger, and a program that joins faces "
        + "by their points may see cracks. It is a matter for the maker of the exporter.";

    protected override void Check(IfcFacetedBrep instance, Measurer measurer)
    {
        foreach (IfcClosedShell shell in SolidShells.Of(instance))
        {
            if (FindFault(measurer.Meshes.Of(shell, measurer)) is { } fault)
            {
                measurer.ReportOnce(instance, $"In {instance}, {fault}.");
            }
        }
    }

    private static string? FindFault(FaceMesh mesh)
    {
        // The corners of a hole in the shell lack loops too, and GEM001 reports that.
        if (!mesh.Edges.IsClosedAndOriented || mesh.Loops.Exists(loop => !loop.IsPolyLoop))
        {
            return null;
        }

        if (mesh.DoubledPoint is (StepEntity first, StepEntity second))
        {
            return $"{first} and {second} stand for the same corner";
        }

        int[] loopsAt = new int[mesh.Vertices.Count];
        foreach (int vertex in mesh.Corners)
        {
            loopsAt[vertex]++;
        }

        int lonely = Array.FindIndex(loopsAt, count => count < MinLoopsAtCorner);
        return lonely < 0 ? null : $"only {loopsAt[lonely]} loops meet at the point {mesh.Vertices[lonely]}";
    }
}
