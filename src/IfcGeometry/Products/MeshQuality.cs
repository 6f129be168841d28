namespace IfcCodegen.Geometry;

/// <summary>How closely triangles follow curved shapes.</summary>
public enum MeshQuality
{
    /// <summary>For viewing: a chord lies within 5 mm of its curve and spans at most 15°.</summary>
    Normal,

    /// <summary>For measuring: 1 mm and 3.75°, which keeps the volume of a sphere within 0.2%.</summary>
    Fine,
}
