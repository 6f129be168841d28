using IfcCodegen.Core;

namespace IfcCodegen.Buildings;

/// <summary>A right-handed coordinate system with axes of length one.</summary>
internal readonly record struct Frame(Triple Origin, Triple X, Triple Z)
{
    /// <summary>Below this sine of their angle, a reference direction counts as parallel to the axis.</summary>
    private const double MinSine = 1e-9;

    public static Frame Identity => new(default, Triple.UnitX, Triple.UnitZ);

    public Triple Y => Z.Cross(X);

    public bool IsFinite => Origin.IsFinite && X.IsFinite && Z.IsFinite;

    /// <summary>
    /// The inner frame, which is given in the outer one, in the coordinates that the outer is given in.
    /// </summary>
    public static Frame operator *(Frame outer, Frame inner) =>
        new(outer.Origin + outer.Turn(inner.Origin), outer.Turn(inner.X), outer.Turn(inner.Z));

    /// <summary>Null unless it is an IfcAxis2Placement2D or 3D at a Cartesian point, with sound directions.</summary>
    /// <exception cref="StepAttributeException">A value is broken.</exception>
    public static Frame? Of(object placement)
    {
        Frame? frame = placement switch
        {
            IfcAxis2Placement3D { Location: IfcCartesianPoint point } spatial => At(
                PointOf(point),
                DirectionOf(spatial.Axis) ?? Triple.UnitZ,
                DirectionOf(spatial.RefDirection)
            ),
            IfcAxis2Placement2D { Location: IfcCartesianPoint point } flat => At(
                PointOf(point),
                Triple.UnitZ,
                DirectionOf(flat.RefDirection)
            ),
            _ => null,
        };
        return frame is { IsFinite: true } ? frame : null;
    }

    /// <summary>The X axis is the reference direction made square to Z, as the schema's IfcBuildAxes has it.</summary>
    public static Frame At(Triple origin, Triple z, Triple? reference)
    {
        foreach (Triple candidate in (ReadOnlySpan<Triple>)[reference ?? Triple.UnitX, Triple.UnitX])
        {
            Triple x = candidate - (z * candidate.Dot(z));
            if (x.Length > MinSine)
            {
                return new Frame(origin, x.Normalized, z);
            }
        }

        return new Frame(origin, Triple.UnitY, z);
    }

    public static Triple PointOf(IfcCartesianPoint point) => Triple.Of(point.Coordinates.Select(x => x.Value));

    public static Triple? DirectionOf(IfcDirection? direction) =>
        direction is null ? null : Triple.Of(direction.DirectionRatios.Select(x => x.Value)).Normalized;

    public Triple Turn(Triple direction) => (X * direction.X) + (Y * direction.Y) + (Z * direction.Z);

    /// <summary>This frame in the coordinates of another, where both are given in the same ones.</summary>
    public Frame SeenFrom(Frame outer)
    {
        Triple Local(Triple direction) => new(direction.Dot(outer.X), direction.Dot(outer.Y), direction.Dot(outer.Z));
        return new Frame(Local(Origin - outer.Origin), Local(X), Local(Z));
    }

    /// <summary>A new placement, in no model yet.</summary>
    public IfcAxis2Placement ToPlacement(bool isFlat)
    {
        if (isFlat)
        {
            return new IfcAxis2Placement2D
            {
                Location = new IfcCartesianPoint { Coordinates = [Origin.X, Origin.Y] },
                RefDirection = new IfcDirection { DirectionRatios = [X.X, X.Y] },
            };
        }

        var placement = new IfcAxis2Placement3D
        {
            Location = new IfcCartesianPoint { Coordinates = [Origin.X, Origin.Y, Origin.Z] },
        };
        if (X != Triple.UnitX || Z != Triple.UnitZ)
        {
            placement.Axis = new IfcDirection { DirectionRatios = [Z.X, Z.Y, Z.Z] };
            placement.RefDirection = new IfcDirection { DirectionRatios = [X.X, X.Y, X.Z] };
        }

        return placement;
    }
}
