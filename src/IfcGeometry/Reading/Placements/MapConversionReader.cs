using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Reading;

internal static class MapConversionReader
{
    /// <summary>From the project's coordinates to the map's, both in metres.</summary>
    public static Transform3d Read(IfcCoordinateOperation operation, double projectMetres)
    {
        double mapMetres = operation.TargetCRS is IfcProjectedCRS { MapUnit: { } unit }
            ? ProjectUnits.FactorOf(unit)
                ?? throw new GeometryException("The map's unit cannot be converted to metres.", unit)
            : projectMetres;
        return operation switch
        {
            IfcMapConversion conversion => Read(conversion, projectMetres, mapMetres),
            IfcRigidOperation
            {
                FirstCoordinate: IfcLengthMeasure east,
                SecondCoordinate: IfcLengthMeasure north
            } rigid => Transform3d.Translation(
                new Vector3d(east.Value, north.Value, rigid.Height?.Value ?? 0) * mapMetres
            ),
            _ => throw new GeometryException(
                "It does not lead to a map in lengths, so no affine transform expresses it.",
                operation
            ),
        };
    }

    private static Transform3d Read(IfcMapConversion conversion, double projectMetres, double mapMetres)
    {
        Vector2d x = new Vector2d(
            conversion.XAxisAbscissa?.Value ?? (conversion.XAxisOrdinate is null ? 1 : 0),
            conversion.XAxisOrdinate?.Value ?? 0
        ).Normalized();
        double scale = TrueScale(conversion.Scale?.Value ?? 1, mapMetres / projectMetres);
        Vector3d factors =
            (
                conversion is IfcMapConversionScaled scaled
                    ? new Vector3d(scaled.FactorX.Value, scaled.FactorY.Value, scaled.FactorZ.Value)
                    : new Vector3d(1, 1, 1)
            ) * scale;
        var origin = new Vector3d(
            conversion.Eastings.Value,
            conversion.Northings.Value,
            conversion.OrthogonalHeight.Value
        );
        var transform = new Transform3d(
            x.At(0) * factors.X,
            x.Left.At(0) * factors.Y,
            Vector3d.UnitZ * factors.Z,
            origin * mapMetres
        );
        return transform.Determinant != 0
            ? transform
            : throw new GeometryException("Its X axis or its scale is zero.", conversion);
    }

    /// <summary>Scale should convert the units. Files also give its inverse, or leave the units out of it, and mean a map of true size.</summary>
    private static double TrueScale(double scale, double unitRatio) =>
        new[] { scale * unitRatio, scale / unitRatio, scale }.FirstOrDefault(
            candidate => Math.Abs(candidate - 1) < 0.01,
            scale * unitRatio
        );
}
