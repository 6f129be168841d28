using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Meshes boundary representations and surface models, shell by shell.</summary>
internal sealed class ShellReader(ShapeContext context, FacePalette? palette)
{
    public Solid ReadSolid(IfcManifoldSolidBrep brep)
    {
        RepairResult outer = ReadShell(brep.Outer);
        bool isClosed = outer.IsClosed;
        foreach (IfcClosedShell cavity in CavitiesOf(brep))
        {
            RepairResult inner = FaceRepair.AsCavity(Triangulate(cavity), cavity, context);
            outer.Mesh.Append(inner.Mesh, Transform3d.Identity);
            isClosed &= inner.IsClosed;
        }

        return new Solid(outer.Mesh) { IsClosed = isClosed };
    }

    /// <summary>A closed shell stays a solid of its own. Open ones may be pieces of one, so they are welded.</summary>
    public Solid ReadShells(IfcRepresentationItem owner, IList<IfcConnectedFaceSet> shells)
    {
        if (shells.Count == 1)
        {
            return new Solid(ReadShell(shells[0]));
        }

        List<TriangleMesh> solids = [];
        List<TriangleMesh> sheets = [];
        for (int i = 0; i < shells.Count; i++)
        {
            RepairResult shell = ReadShell(shells[i]);
            List<TriangleMesh> target = shell.IsClosed ? solids : sheets;
            target.Add(shell.Mesh);
        }

        bool isClosed = true;
        if (sheets.Count > 0)
        {
            RepairResult welded = FaceRepair.AsSurface(Shells.Join(sheets), owner, context);
            solids.Add(welded.Mesh);
            isClosed = welded.IsClosed;
        }

        return new Solid(Shells.Join(solids)) { IsClosed = isClosed };
    }

    public Solid ReadFace(IfcFace face) =>
        new(FaceRepair.AsSurface(new FaceReader(context, palette).Triangulate(face, [face]), face, context));

    private static IList<IfcClosedShell> CavitiesOf(IfcManifoldSolidBrep brep) =>
        brep switch
        {
            IfcFacetedBrepWithVoids faceted => faceted.Voids,
            IfcAdvancedBrepWithVoids advanced => advanced.Voids,
            _ => Array.Empty<IfcClosedShell>(),
        };

    private RepairResult ReadShell(IfcConnectedFaceSet shell)
    {
        TriangleMesh mesh = Triangulate(shell);
        return shell is IfcClosedShell
            ? FaceRepair.AsSolid(mesh, shell, context)
            : FaceRepair.AsSurface(mesh, shell, context);
    }

    private TriangleMesh Triangulate(IfcConnectedFaceSet shell) =>
        FacetMesher.TryMesh(shell, context, palette)
        ?? new FaceReader(context, palette).Triangulate(shell, shell.CfsFaces);
}
