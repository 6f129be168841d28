using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Checks.Standard.Solids;

internal sealed class EnclosedVoids<T> : MeasuringRule<T>
    where T : IfcManifoldSolidBrep
{
    public override string Code => $"{typeof(T).Name}.IP2";

    public override string Requirement => "Each void of a B-rep lies inside its outer shell, and in no other void.";

    public override string Explanation =>
        "A cavity lies where its solid has no material, so the volume is wrong. "
        + "Remove it, or export it as a solid of its own.";

    protected override void Check(T instance, Measurer measurer)
    {
        // Shells that meet are reported by IP1. If they are apart, any one point tells where a whole shell lies.
        if (ShellContacts.Find(instance, measurer) is not null)
        {
            return;
        }

        List<(IfcClosedShell Shell, TriangleMesh Triangles, Bounds3d Box)> closed = [];
        foreach (IfcClosedShell shell in SolidShells.Of(instance))
        {
            if (SolidShells.Triangulate(shell, measurer) is { Vertices.Count: > 0 } triangles)
            {
                closed.Add((shell, triangles, MeshMeasures.Bounds(triangles)));
            }
        }

        IfcClosedShell outer = instance.Outer;
        foreach ((IfcClosedShell cavity, TriangleMesh own, _) in closed.Where(entry => entry.Shell != outer))
        {
            Vector3d point = own.Vertices[0];
            measurer.Work.Charge(closed.Count);
            foreach ((IfcClosedShell other, TriangleMesh triangles, Bounds3d box) in closed)
            {
                bool mayBeInside = other != cavity && box.Overlaps(new Bounds3d(point, point), 0);
                bool isInside = mayBeInside && SolidShells.Encloses(triangles, point, measurer.Work);
                if (isInside != (other == outer))
                {
                    string side = isInside ? "inside the void" : "outside the outer shell";
                    measurer.Context.Report(instance, $"The void {cavity} of {instance} lies {side} {other}.");
                    return;
                }
            }
        }
    }
}
