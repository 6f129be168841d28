using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Sends each kind of solid and surface to its reader.</summary>
internal static class ItemReader
{
    /// <summary>The item in the frame of its representation. Its faces' own colours go into the palette, if there is one.</summary>
    public static Solid Read(IfcRepresentationItem item, ShapeContext context, FacePalette? palette = null)
    {
        using ShapeContext.Nesting nesting = context.Enter(item);
        Solid solid = item switch
        {
            IfcExtrudedAreaSolid extrusion when SweepReader.ReadPrism(extrusion, context) is { } prism => new Solid(
                prism
            ),
            IfcBooleanResult or IfcCsgSolid => new BooleanReader(context, palette).Read(item),
            IfcBoundingBox box => BoxOf(box, context),
            _ => new Solid(MeshOf(item, context, palette)),
        };
        if (!solid.IsEmpty)
        {
            Reach.Check(solid.Bounds, context.Metres, item);
        }

        return solid;
    }

    private static TriangleMesh MeshOf(IfcRepresentationItem item, ShapeContext context, FacePalette? palette) =>
        item switch
        {
            IfcManifoldSolidBrep brep => new ShellReader(context, palette).ReadSolid(brep),
            IfcFaceBasedSurfaceModel model => new ShellReader(context, palette).ReadShells(model.FbsmFaces),
            IfcShellBasedSurfaceModel model => new ShellReader(context, palette).ReadShells([
                .. model.SbsmBoundary.Cast<IfcConnectedFaceSet>(),
            ]),
            IfcConnectedFaceSet shell => new ShellReader(context, palette).ReadShells([shell]),
            IfcFace face => new ShellReader(context, palette).ReadFaces(face, [face]),
            IfcTriangulatedFaceSet set => FaceSetReader.Read(set, context, palette),
            IfcPolygonalFaceSet set => FaceSetReader.Read(set, context, palette),
            IfcBoundedSurface { EntityName: nameof(IfcBoundedSurface) } => throw new GeometryException(
                "It names a surface without giving its shape.",
                item
            ),
            IfcSurface surface and not IfcSectionedSurface => FaceRepair.AsSurface(
                SurfaceReader.Mesh(surface, context),
                context
            ),
            IfcCsgPrimitive3D primitive => PrimitiveReader.Read(primitive, context),
            IfcHalfSpaceSolid => throw new GeometryException(
                "A half-space has no end, so it has a shape only as an operand.",
                item
            ),
            _ => SweepReader.Read(item, context)
                ?? throw new GeometryException("This kind of item is not supported.", item),
        };

    private static Solid BoxOf(IfcBoundingBox box, ShapeContext context)
    {
        (double x, double y, double z) = (box.XDim.Value, box.YDim.Value, box.ZDim.Value);
        return x > 0 && y > 0 && z > 0
            ? new Solid(
                Prism.Block(Transform3d.Translation(PointReader.Read(box.Corner, context)), new Vector3d(x, y, z))
            )
            : throw new GeometryException("XDim, YDim and ZDim must be positive.", box);
    }
}
