namespace IfcCodegen.Checks.Standard.Georeferencing;

/// <summary>What the EPSG dataset says of a coordinate reference system.</summary>
/// <param name="HasHeights">Whether it is a vertical or a compound system.</param>
/// <param name="IsDeprecated">Whether the dataset has withdrawn it.</param>
/// <param name="MapUnit">The metres in a unit of its eastings and northings. Null if it has no projected part.</param>
internal sealed record EpsgSystem(bool HasHeights, bool IsDeprecated, double? MapUnit);
