using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Solids;

internal sealed class UnpinchedShells<T> : MeasuringRule<T>
    where T : IfcConnectedFaceSet
{
    public override string Code => $"{typeof(T).Name}.IP8";

    public override string Requirement => "A shell is a 2-manifold: the faces around each vertex form one fan.";

    public override string Explanation =>
        "Two parts of a shape touch in a single point, which solid modellers may refuse. "
        + "Make them separate shapes, or let them overlap and join them.";

    protected override void Check(T instance, Measurer measurer)
    {
        // A crack in a closed shell parts the fans too, and is reported by its edges.
        FaceMesh mesh = measurer.Meshes.Of(instance, measurer);
        bool isCracked = instance is IfcClosedShell && mesh.Edges.Open is not null;
        if (isCracked || mesh.Edges.PinchedVertex is not int vertex || HasFaultyFaceAt(vertex, mesh))
        {
            return;
        }

        string place = mesh.HasPositions ? $"the vertex {mesh.Vertices[vertex]}" : "a vertex";
        measurer.Context.Report(instance, $"Parts of {instance} touch only in {place}.");
    }

    /// <summary>A face that has a vertex twice is reported by GEM111 or IfcFace.IP2.</summary>
    private static bool HasFaultyFaceAt(int vertex, FaceMesh mesh) =>
        mesh.Faces.Exists(face => face.IsPolygon && mesh.CornersOf(face).Count(vertex) > 1);
}
