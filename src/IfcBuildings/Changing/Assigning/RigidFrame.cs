using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>
/// A position and a rotation, as an axis placement gives them. The axes are of length one and at right angles.
/// </summary>
internal readonly record struct RigidFrame(RigidFrame.Vector Origin, RigidFrame.Vector X, RigidFrame.Vector Z)
{
    /// <summary>Two directions whose angle has a smaller sine are taken for parallel.</summary>
    private const double MinSine = 1e-9;

    private static readonly Vector UnitX = new(1, 0, 0);
    private static readonly Vector UnitY = new(0, 1, 0);
    private static readonly Vector UnitZ = new(0, 0, 1);

    public static RigidFrame Identity => new(default, UnitX, UnitZ);

    private Vector Y => Z.Cross(X);

    /// <summary>Null for a placement whose axes are degenerate, or whose location is not a cartesian point.</summary>
    public static RigidFrame? Of(IfcAxis2Placement placement)
    {
        if (((IfcPlacement)placement).Location is not IfcCartesianPoint location)
        {
            return null;
        }

        var spatial = placement as IfcAxis2Placement3D;
        Vector z = DirectionOf(spatial?.Axis) ?? UnitZ;
        IfcDirection? given = spatial is null ? ((IfcAxis2Placement2D)placement).RefDirection : spatial.RefDirection;
        Vector reference = DirectionOf(given) ?? (z == UnitX ? UnitY : UnitX);
        Vector x = reference.Plus(z.Times(-reference.Dot(z)));

        // A direction of no length gives NaN, which fails this test too.
        bool isSound = x.Length > MinSine;
        return isSound
            ? new RigidFrame(Vector.Of([.. location.Coordinates.Select(length => length.Value)]), x.Unit(), z)
            : null;
    }

    /// <summary>
    /// This frame, which is given in an outer one, in the coordinates that the outer one is given in.
    /// </summary>
    public RigidFrame Within(RigidFrame outer) =>
        new(outer.Origin.Plus(outer.Turn(Origin)), outer.Turn(X), outer.Turn(Z));

    /// <summary>The inverse of <see cref="Within"/>.</summary>
    public RigidFrame SeenFrom(RigidFrame outer) =>
        new(outer.TurnBack(Origin.Plus(outer.Origin.Times(-1))), outer.TurnBack(X), outer.TurnBack(Z));

    public IfcAxis2Placement3D ToPlacement()
    {
        var placement = new IfcAxis2Placement3D
        {
            Location = new IfcCartesianPoint { Coordinates = [Origin.X, Origin.Y, Origin.Z] },
        };
        if (X != UnitX || Z != UnitZ)
        {
            placement.Axis = new IfcDirection { DirectionRatios = [Z.X, Z.Y, Z.Z] };
            placement.RefDirection = new IfcDirection { DirectionRatios = [X.X, X.Y, X.Z] };
        }

        return placement;
    }

    private static Vector? DirectionOf(IfcDirection? direction) =>
        direction is null ? null : Vector.Of([.. direction.DirectionRatios.Select(ratio => ratio.Value)]).Unit();

    private Vector Turn(Vector local) => X.Times(local.X).Plus(Y.Times(local.Y)).Plus(Z.Times(local.Z));

    private Vector TurnBack(Vector outer) => new(outer.Dot(X), outer.Dot(Y), outer.Dot(Z));

    internal readonly record struct Vector(double X, double Y, double Z)
    {
        public double Length => Math.Sqrt(Dot(this));

        public static Vector Of(double[] parts) =>
            new(parts.ElementAtOrDefault(0), parts.ElementAtOrDefault(1), parts.ElementAtOrDefault(2));

        public Vector Plus(Vector other) => new(X + other.X, Y + other.Y, Z + other.Z);

        public Vector Times(double factor) => new(X * factor, Y * factor, Z * factor);

        public Vector Unit() => new(X / Length, Y / Length, Z / Length);

        public double Dot(Vector other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

        public Vector Cross(Vector other) =>
            new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));
    }
}
