namespace IfcCodegen.Geometry.Curves;

/// <summary>
/// How a track's axis is raised, and how far it is rolled about its tangent in radians, positive with the left side up.
/// </summary>
internal readonly record struct Cant(double Elevation, double Roll);
