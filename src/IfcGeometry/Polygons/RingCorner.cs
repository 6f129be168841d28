namespace IfcCodegen.Geometry.Polygons;

/// <summary>A corner in a <see cref="Ring"/>, with the edge that leaves it.</summary>
internal struct RingCorner
{
    public Vector2d Position;

    /// <summary>The index of the given point that this corner is, or is a copy of.</summary>
    public int Point;
    public int Previous;
    public int Next;

    /// <summary>The next copy of this corner that a bridge made, or <see cref="Ring.None"/>.</summary>
    public int Copy;

    /// <summary>Whether the corner is part of the outline: its hole is bridged, and it is not clipped.</summary>
    public bool IsLinked;
}
