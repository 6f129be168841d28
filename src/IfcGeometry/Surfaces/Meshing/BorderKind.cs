namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>What lies along a side of a chart.</summary>
internal enum BorderKind
{
    /// <summary>Nothing: the side is clear of every loop, and no face may reach it.</summary>
    Open,

    /// <summary>The edge of a bounded surface.</summary>
    Edge,

    /// <summary>The cut through a periodic surface, which goes on from the opposite side.</summary>
    Cut,

    /// <summary>A single point in space.</summary>
    Pole,
}
