namespace IfcCodegen.Buildings;

/// <summary>
/// What a file says about its place on Earth. Each value is null where it says nothing. To convert coordinates, use
/// <c>GetMapConversion</c> of IfcCodegen.Geometry.
/// </summary>
public sealed record Georeference
{
    internal Georeference() { }

    /// <summary>The name of the coordinate reference system, such as <c>EPSG:25832</c>.</summary>
    public string? CoordinateSystem { get; internal init; }

    /// <summary>The geodetic datum, such as <c>ETRS89</c>.</summary>
    public string? GeodeticDatum { get; internal init; }

    /// <summary>The datum of heights.</summary>
    public string? VerticalDatum { get; internal init; }

    /// <summary>The easting of the model's origin on the map, in metres.</summary>
    public double? Eastings { get; internal init; }

    /// <summary>The northing of the model's origin on the map, in metres.</summary>
    public double? Northings { get; internal init; }

    /// <summary>The height of the model's origin above the vertical datum, in metres.</summary>
    public double? Height { get; internal init; }

    /// <summary>The angle from the map's east to the model's X axis, anticlockwise, in radians.</summary>
    public double? Rotation { get; internal init; }

    /// <summary>The scale from the model to the map, as the file states it.</summary>
    public double? Scale { get; internal init; }

    /// <summary>The site's latitude in degrees, positive to the north.</summary>
    public double? Latitude { get; internal init; }

    /// <summary>The site's longitude in degrees, positive to the east.</summary>
    public double? Longitude { get; internal init; }

    /// <summary>The site's elevation above sea level, in metres.</summary>
    public double? Elevation { get; internal init; }

    /// <summary>The angle from the model's Y axis to true north, anticlockwise, in radians.</summary>
    public double? TrueNorth { get; internal init; }
}
