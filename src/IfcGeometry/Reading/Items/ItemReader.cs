using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Sends each kind of solid and surface to its reader.</summary>
internal static class ItemReader
{
    /// <summary>The item in the frame of its representation. Its faces' own colours go into the palette.</summary>
    public static Solid Read(IfcRepresentationItem item, ShapeContext context, FacePalette? palette = null)
    {
        using ShapeContext.Nesting nesting = context.Enter(item);
        Solid solid = SolidOf(item, context, palette);
        context.Work.ChargeTriangles(solid.EstimatedTriangles);
        if (!solid.IsEmpty)
        {
            Reach.Check(solid.Bounds, context.Metres, item);
        }

        return solid;
    }

    private static Solid SolidOf(IfcRepresentationItem item, ShapeContext context, FacePalette? palette)
    {
        if (item is IfcExtrudedAreaSolid extrusion && SweepReader.ReadPrism(extrusion, context) is { } prism)
        {
            return new Solid(prism);
        }

        switch (item)
        {
            case IfcManifoldSolidBrep brep:
                return new ShellReader(context, palette).ReadSolid(brep);
            case IfcFaceBasedSurfaceModel model:
                return new ShellReader(context, palette).ReadShells(item, model.FbsmFaces);
            case IfcBooleanResult or IfcCsgSolid:
                return new BooleanReader(context, palette).Read(item);
            case IfcTriangulatedFaceSet set:
                return new Solid(FaceSetReader.Read(set, context, palette));
            case IfcPolygonalFaceSet set:
                return new Solid(FaceSetReader.Read(set, context, palette));
            default:
                return SolidOfRareKind(item, context, palette);
        }
    }

    private static Solid SolidOfRareKind(IfcRepresentationItem item, ShapeContext context, FacePalette? palette)
    {
        switch (item)
        {
            case IfcBoundingBox box:
                return BoxOf(box, context);
            case IfcShellBasedSurfaceModel model:
                List<IfcConnectedFaceSet> shells = [.. model.SbsmBoundary.Cast<IfcConnectedFaceSet>()];
                return new ShellReader(context, palette).ReadShells(item, shells);
            case IfcConnectedFaceSet shell:
                return new ShellReader(context, palette).ReadShells(item, [shell]);
            case IfcFace face:
                return new ShellReader(context, palette).ReadFace(face);
            case IfcBoundedSurface { EntityName: nameof(IfcBoundedSurface) }:
                throw new GeometryException("It names a surface without giving its shape.", item);
            case IfcSurface surface and not IfcSectionedSurface:
                return new Solid(FaceRepair.AsSurface(SurfaceReader.Mesh(surface, context), surface, context));
            case IfcCsgPrimitive3D primitive:
                return new Solid(PrimitiveReader.Read(primitive, context));
            case IfcHalfSpaceSolid:
                throw new GeometryException("A half-space has no end, so it has a shape only as an operand.", item);
            default:
                TriangleMesh swept = SweepReader.Read(item, context)
                    ?? throw new GeometryException("This kind of item is not supported.", item);
                return new Solid(swept);
        }
    }

    private static Solid BoxOf(IfcBoundingBox box, ShapeContext context)
    {
        var size = new Vector3d(box.XDim.Value, box.YDim.Value, box.ZDim.Value);
        if (size is not (> 0, > 0, > 0))
        {
            throw new GeometryException("XDim, YDim and ZDim must be positive.", box);
        }

        Vector3d corner = PointReader.Read(box.Corner, context);
        return new Solid(Prism.Block(Transform3d.Translation(corner), size));
    }
}
