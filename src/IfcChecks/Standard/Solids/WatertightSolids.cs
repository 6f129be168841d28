using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Solids;

internal sealed class WatertightSolids : MeasuringRule<StepEntity>
{
    public const string WhatToDo =
        "A solid is not watertight: a face is missing, doubled or flipped, or parts touch along an edge. Volumes, "
        + "sections and clash tests on it are unreliable. Repair the shape in the program that made it.";

    public override string Code => "GEM001";

    public override Severity Severity => Severity.Error;

    public override string Requirement =>
        "In a faceted B-rep or a closed face set, each edge is used exactly twice, once in each direction.";

    public override string Explanation => WhatToDo;

    public static bool IsSaidClosed(StepEntity set) =>
        set is IfcTriangulatedFaceSet { Closed.Value: true } or IfcPolygonalFaceSet { Closed.Value: true };

    protected override IEnumerable<StepEntity> Select(Measurer measurer)
    {
        StepModel model = measurer.Context.Model;
        return [.. model.All<IfcFacetedBrep>(), .. model.All<IfcTessellatedFaceSet>()];
    }

    protected override void Check(StepEntity instance, Measurer measurer)
    {
        if (instance is IfcFacetedBrep brep)
        {
            foreach (IfcClosedShell shell in SolidShells.Of(brep))
            {
                if (FacetedShells.Contains(shell, measurer.Context))
                {
                    CheckEdges(shell, measurer);
                }
            }
        }
        else if (IsSaidClosed(instance))
        {
            CheckEdges(instance, measurer);
        }
    }

    private static void CheckEdges(StepEntity owner, Measurer measurer)
    {
        FaceMesh mesh = measurer.Meshes.Of(owner, measurer);
        EdgeUses edges = mesh.CurvedSides is null ? mesh.Edges : new EdgeUses(mesh, tellsCurvesApart: false);
        if ((edges.Open ?? edges.Crowded ?? edges.Misdirected) is { } fault)
        {
            measurer.ReportOnce(owner, $"{owner} is not watertight: {fault}.");
        }
    }
}
