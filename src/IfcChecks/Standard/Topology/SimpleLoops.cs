using IfcCodegen.Checks.Measuring;

namespace IfcCodegen.Checks.Standard.Topology;

/// <summary>A rule that no loop of some kind crosses or touches itself.</summary>
internal abstract class SimpleLoops : FaceRule
{
    public const string WhatToDo =
        "The outline of a face crosses or touches itself, so its inside is not defined and other programs may leave "
        + "it out. Repair the shape in the program that made it.";

    public sealed override string Explanation => WhatToDo;

    protected abstract bool AppliesTo(MeshFace face, MeshLoop loop);

    protected sealed override void Check(MeshFace face, FaceMesh mesh, double precision, Measurer measurer)
    {
        foreach (MeshLoop loop in mesh.LoopsOf(face))
        {
            if (!AppliesTo(face, loop))
            {
                continue;
            }

            // The edges of no length are left out, since GEM111 and the propositions of edges report them.
            if (measurer.FindCrossing(mesh, loop, precision) is { } crossing)
            {
                StepEntity source = mesh.SourceOf(face);
                string message = $"The loop {mesh.SourceOf(loop)} of {source} intersects itself: {crossing}.";
                measurer.ReportOnce(source, message);
            }
        }
    }
}

/// <summary>A warning, as buildingSMART's service has it switched off.</summary>
internal sealed class SimplePolyLoops : SimpleLoops
{
    public override string Code => "BRP001";

    public override string Requirement => "No poly loop of a face crosses or touches itself.";

    protected override bool AppliesTo(MeshFace face, MeshLoop loop) => loop.IsPolyLoop;
}

internal sealed class SimpleEdgeLoops : SimpleLoops
{
    public override string Code => "IfcFaceSurface.IP3";

    public override string Requirement =>
        "No edge loop of a flat face surface with straight edges crosses or touches itself.";

    protected override bool AppliesTo(MeshFace face, MeshLoop loop) =>
        face is { IsPolygon: true, HasSurface: true } && loop.Kind == LoopKind.EdgeLoop;
}
