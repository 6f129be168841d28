namespace IfcCodegen.Geometry.Polygons;

/// <summary>
/// A query over the corners of a <see cref="Ring"/>. Each is a struct, so that its calls are inlined.
/// </summary>
internal interface ICornerSearch
{
    /// <summary>Whether the corners in a box are worth looking at.</summary>
    bool Wants(Vector2d min, Vector2d max);

    /// <summary>Looks at a corner, and returns whether the search is over.</summary>
    bool StopsAt(int corner);
}
