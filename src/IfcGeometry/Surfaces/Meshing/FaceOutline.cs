namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>A face as loops of vertices, which it shares with its neighbours.</summary>
/// <param name="Surface">What the face lies on.</param>
/// <param name="Loops">Vertex numbers, without the first repeated. With none, the face is the whole surface.</param>
/// <param name="SameSense">
/// Whether the face, which lies to the left of its loops, faces the way that the surface does.
/// </param>
/// <param name="Bounding">What is known of how the loops bound the face.</param>
internal sealed record FaceOutline(Surface Surface, IReadOnlyList<int[]> Loops, bool SameSense, FaceBounding Bounding)
{
    /// <summary>The tag of the face's triangles.</summary>
    public int Tag { get; init; }

    /// <summary>
    /// Whether the triangles are wound by <see cref="SameSense"/> even where the loops say otherwise.
    /// </summary>
    public bool IgnoresLoopDirections { get; init; }

    /// <summary>Whether the smaller side of the loops is taken where nothing tells on which the face lies.</summary>
    public bool MayGuessSide { get; init; } = true;

    public bool IsFlat => Surface is PlaneSurface;
}

/// <summary>What meshing made of a face that was not clear or not sound.</summary>
internal enum FaceMend
{
    /// <summary>It is thinner than a coincidence, and is dropped.</summary>
    SliverDropped,

    /// <summary>Its loops run against its sense, and decide which way it faces.</summary>
    SenseOverruled,

    /// <summary>Nothing tells on which side of its loops it lies, and the smaller is taken.</summary>
    SideGuessed,
}

/// <summary>What is known of the side of its loops on which a face lies.</summary>
internal enum FaceBounding
{
    /// <summary>Only their direction tells.</summary>
    Unstated,

    /// <summary>One loop goes round the face.</summary>
    OuterLoop,

    /// <summary>The loops are holes, and the face reaches to the edges of its surface.</summary>
    HolesOnly,
}
