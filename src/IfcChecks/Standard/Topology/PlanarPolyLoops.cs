using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Topology;

internal sealed class PlanarPolyLoops : FaceRule
{
    public override string Code => "IfcPolyLoop.IP1";

    public override string Requirement => "The points of a poly loop lie in one plane.";

    public override string Explanation => PlanarFaces.WhatToDo;

    protected override void Check(MeshFace face, FaceMesh mesh, double precision, Measurer measurer)
    {
        // BRP003 and IfcFaceSurface.IP7 hold these faces against their planes.
        if (
            PlanarFaces.OutlineOf(face, mesh) is not null
            || (face.HasSurface && mesh.SourceOf(face) is IfcFaceSurface { FaceSurface: IfcPlane })
        )
        {
            return;
        }

        foreach (MeshLoop loop in mesh.LoopsOf(face))
        {
            if (loop.IsPolyLoop && LoopPlane.Of(mesh, loop)?.FindStray(mesh, loop, precision) is { } stray)
            {
                StepEntity source = mesh.SourceOf(loop);
                measurer.ReportOnce(source, $"A loop of {mesh.SourceOf(face)} is not planar: {stray}.");
            }
        }
    }
}
