using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Checks.Standard.Solids;

/// <summary>Finds where the shells of a B-rep meet.</summary>
internal static class ShellContacts
{
    /// <summary>A phrase on the first place where two shells meet, or null.</summary>
    public static string? Find(IfcManifoldSolidBrep brep, Measurer measurer)
    {
        List<FaceMesh> meshes = SolidShells.Of(brep).ConvertAll(shell => measurer.Meshes.Of(shell, measurer));
        Dictionary<Vector3d, StepEntity> shellAt = [];
        foreach (FaceMesh mesh in meshes.Where(mesh => mesh.HasPositions))
        {
            foreach (Vector3d vertex in mesh.Vertices)
            {
                if (shellAt.TryGetValue(vertex, out StepEntity? other))
                {
                    return $"{other} and {mesh.Owner} share the vertex {vertex}";
                }

                shellAt.Add(vertex, mesh.Owner);
            }
        }

        return Piercings.Between(meshes, measurer.Context.GetPrecision(brep), measurer.Work)?.ToString();
    }
}
