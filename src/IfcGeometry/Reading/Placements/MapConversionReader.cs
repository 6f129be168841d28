using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Reads where a project lies on the map.</summary>
internal static class MapConversionReader
{
    /// <summary>A map projection changes lengths by less than this part.</summary>
    private const double MaxDistortion = 0.01;

    /// <summary>From the project's coordinates to the map's, both in metres.</summary>
    public static Transform3d Read(IfcCoordinateOperation operation, double projectMetres)
    {
        double mapMetres = MetresOfMap(operation) ?? projectMetres;
        if (operation is IfcMapConversion conversion)
        {
            return Read(conversion, projectMetres, mapMetres);
        }

        if (
            operation is IfcRigidOperation
            {
                FirstCoordinate: IfcLengthMeasure east,
                SecondCoordinate: IfcLengthMeasure north
            } rigid
        )
        {
            var shift = new Vector3d(east.Value, north.Value, rigid.Height?.Value ?? 0);
            return Transform3d.Translation(shift * mapMetres);
        }

        throw new GeometryException(
            "It does not lead to a map in lengths, so no affine transform expresses it.",
            operation
        );
    }

    private static double? MetresOfMap(IfcCoordinateOperation operation)
    {
        if (operation.TargetCRS is not IfcProjectedCRS { MapUnit: { } unit })
        {
            return null;
        }

        return ProjectUnits.FactorOf(unit)
            ?? throw new GeometryException("The map's unit cannot be converted to metres.", unit);
    }

    private static Transform3d Read(IfcMapConversion conversion, double projectMetres, double mapMetres)
    {
        double defaultAbscissa = conversion.XAxisOrdinate is null ? 1 : 0;
        double abscissa = conversion.XAxisAbscissa?.Value ?? defaultAbscissa;
        Vector2d x = new Vector2d(abscissa, conversion.XAxisOrdinate?.Value ?? 0).Normalized();
        double scale = TrueScale(conversion.Scale?.Value ?? 1, mapMetres / projectMetres);
        Vector3d factors = FactorsOf(conversion) * scale;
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
        if (!transform.HasInverse)
        {
            throw new GeometryException("Its X axis or its scale is zero.", conversion);
        }

        return transform;
    }

    private static Vector3d FactorsOf(IfcMapConversion conversion) =>
        conversion is IfcMapConversionScaled scaled
            ? new Vector3d(scaled.FactorX.Value, scaled.FactorY.Value, scaled.FactorZ.Value)
            : new Vector3d(1, 1, 1);

    /// <summary>
    /// Scale should convert the units. Files also give its inverse, or leave the units out of it, and mean a map of
    /// true size.
    /// </summary>
    private static double TrueScale(double scale, double unitRatio)
    {
        double asSpecified = scale * unitRatio;
        double[] readings = [asSpecified, scale / unitRatio, scale];
        return readings.FirstOrDefault(reading => Math.Abs(reading - 1) < MaxDistortion, asSpecified);
    }
}
