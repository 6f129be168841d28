namespace IfcCodegen.Geometry;

/// <summary>A shape to search a <see cref="BoxTree"/> for. Each is a struct, so that its test is inlined.</summary>
internal interface IBoxQuery
{
    /// <summary>False only if the shape is certain to miss the box.</summary>
    bool MayMeet(in Bounds3d box);
}
