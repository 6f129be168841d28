using IfcCodegen.Core;
using IfcCodegen.Geometry.Booleans;
using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Profiles;
using IfcCodegen.Geometry.Sweeps;

namespace IfcCodegen.Geometry.Reading;

/// <summary>The inside or the outside of a cylinder, a sphere or a torus, as the material of a half-space.</summary>
internal sealed class CurvedSide
{
    private readonly IfcElementarySurface _surface;
    private readonly bool _isInside;
    private readonly ShapeContext _context;
    private readonly Transform3d _position;

    /// <summary>Of the cylinder, the sphere, or the torus's tube.</summary>
    private readonly double _radius;

    /// <summary>Of the circle that a torus's tube follows, and else zero.</summary>
    private readonly double _majorRadius;

    public CurvedSide(IfcElementarySurface surface, bool isInside, ShapeContext context)
    {
        _surface = surface;
        _isInside = isInside;
        _context = context;
        _position = PlacementReader.Read(surface.Position, context);
        Reach.Checked(_position.Origin, context.Metres, surface);
        IfcPositiveLengthMeasure radius = surface switch
        {
            IfcCylindricalSurface cylinder => cylinder.Radius,
            IfcSphericalSurface sphere => sphere.Radius,
            IfcToroidalSurface ring => ring.MinorRadius,
            _ => throw new GeometryException("This kind of surface cannot bound a half-space.", surface),
        };
        _radius = Dimensions.Positive(radius.Value, surface, context);
        if (surface is IfcToroidalSurface torus)
        {
            _majorRadius = Dimensions.Positive(torus.MajorRadius.Value, surface, context);
            if (_radius > _majorRadius)
            {
                throw new GeometryException("It passes through itself, so it has no inside.", surface);
            }
        }
    }

    /// <summary>A box around the surface, or around a stretch of a cylinder.</summary>
    public Bounds3d Bounds
    {
        get
        {
            Vector3d reach = new Vector3d(1, 1, 1) * (_majorRadius + _radius);
            return new Bounds3d(_position.Origin - reach, _position.Origin + reach);
        }
    }

    /// <summary>The part of a closed solid that lies on this side.</summary>
    public Solid PartOf(Solid solid, double margin)
    {
        TriangleMesh inside = Inside(solid, margin);
        var boolean = new MeshBoolean(_context.Tolerance.Coincidence, _context.Work);
        TriangleMesh whole = solid.Triangulated(_context.Work);
        TriangleMesh part = _isInside ? boolean.Intersect(whole, inside) : boolean.Subtract(whole, [inside]);
        return new Solid(part);
    }

    /// <summary>What the surface encloses. A cylinder ends a margin beyond the solid.</summary>
    private TriangleMesh Inside(Solid solid, double margin)
    {
        Tolerance tolerance = _context.Tolerance;
        if (_surface is IfcSphericalSurface)
        {
            return ElementarySolids.Sphere(_radius, tolerance, _context.Work).Transformed(_position);
        }

        Region disk = Outlines.Ring(_radius, 0, tolerance);
        if (_surface is IfcCylindricalSurface)
        {
            Bounds3d box = solid.BoundsAfter(_position.Inverse());
            Transform3d foot = _position * Transform3d.Translation(new Vector3d(0, 0, box.Min.Z - margin));
            return new Prism([disk], foot, new Vector3d(0, 0, box.Size.Z + (2 * margin))).ToMesh(_context.Work);
        }

        // A profile turns about an axis in its own plane, here Y, which then has to become the torus's Z.
        Profile tube = Profile.Of(disk).Transformed(Transform3d.Translation(new Vector3d(_majorRadius, 0, 0)));
        var upright = new Transform3d(Vector3d.UnitX, Vector3d.UnitZ, -Vector3d.UnitY, default);
        var fullTurn = new Revolution(default, Vector3d.UnitY, Math.Tau);
        return fullTurn.Sweep(tube, tube, tolerance, _context.Work).Transformed(_position * upright);
    }
}
