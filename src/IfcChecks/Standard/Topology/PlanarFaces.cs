using IfcCodegen.Checks.Measuring;

namespace IfcCodegen.Checks.Standard.Topology;

internal sealed class PlanarFaces : FaceRule
{
    public const string WhatToDo =
        "A face that should be flat is warped, so each program splits it in its own way and some leave it out. "
        + "Export it as triangles, or with more digits.";

    public override string Code => "BRP003";

    public override Severity Severity => Severity.Error;

    public override string Requirement => "All points of a face lie in the plane of its outer poly loop.";

    public override string Explanation => WhatToDo;

    /// <summary>The loop that gives a face its plane, or null if this rule does not apply to the face.</summary>
    public static MeshLoop? OutlineOf(MeshFace face, FaceMesh mesh)
    {
        MeshLoop? outline = null;
        int outlines = 0;
        foreach (MeshLoop loop in mesh.LoopsOf(face))
        {
            if (loop.IsOuter)
            {
                outline = loop;
                outlines++;
            }
        }

        return outlines == 1 && outline is { IsPolyLoop: true } && !face.HasSurface ? outline : null;
    }

    protected override void Check(MeshFace face, FaceMesh mesh, double precision, Measurer measurer)
    {
        bool isTriangle = mesh.CornersOf(face).Length <= 3;
        if (isTriangle || OutlineOf(face, mesh) is not { } outline || LoopPlane.Of(mesh, outline) is not { } plane)
        {
            return;
        }

        foreach (MeshLoop loop in mesh.LoopsOf(face))
        {
            if (plane.FindStray(mesh, loop, precision) is { } stray)
            {
                StepEntity source = mesh.SourceOf(face);
                measurer.ReportOnce(source, $"{source} is not planar: {stray}.", mesh.SourceOf(loop));
            }
        }
    }
}
