using IfcCodegen.Geometry.Profiles;

namespace IfcCodegen.Geometry.Sweeps;

/// <summary>A profile in space, lying in the XY plane of its frame.</summary>
internal readonly record struct Section(Profile Profile, Transform3d Frame)
{
    public Section PlacedBy(in Transform3d outer) => this with { Frame = outer * Frame };
}
