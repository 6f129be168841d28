using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// All that lies on one side of a plane, a cylinder, a sphere or a torus, perhaps only above and below a polygon. The
/// box of a boxed half-space changes nothing, by its definition.
/// </summary>
internal sealed class HalfSpace
{
    /// <summary>A stand-in for the half-space reaches beyond a solid by this part of the solid's size.</summary>
    private const double MarginRatio = 1.0 / 8;

    /// <summary>It reaches this many coincidence distances farther still, so that it clears a tiny solid too.</summary>
    private const double MinMarginInCoincidences = 100;

    private readonly ShapeContext _context;

    /// <summary>For a plane, the one that cuts off the material.</summary>
    private readonly ClippingPlane _plane;

    /// <summary>Null for a plane.</summary>
    private readonly CurvedSide? _curved;
    private readonly Transform3d _frame = Transform3d.Identity;

    /// <summary>Anticlockwise in the frame, or null for no bound.</summary>
    private readonly Vector2d[]? _boundary;

    public HalfSpace(IfcHalfSpaceSolid solid, ShapeContext context)
    {
        _context = context;

        // Where the flag agrees, the material lies against the surface's normal. That of a curved one points outwards.
        bool liesAgainstNormal = solid.AgreementFlag.Value;
        IfcElementarySurface surface = BasisOf(solid);
        if (surface is IfcPlane)
        {
            Transform3d position = PlacementReader.Read(surface.Position, context);
            Vector3d origin = Reach.Checked(position.Origin, context.Metres, surface);
            _plane = new ClippingPlane(origin, liesAgainstNormal ? -position.AxisZ : position.AxisZ);
        }
        else
        {
            _curved = new CurvedSide(surface, isInside: liesAgainstNormal, context);
        }

        if (solid is IfcPolygonalBoundedHalfSpace polygonal)
        {
            _frame = PlacementReader.Read(polygonal.Position, context);
            _boundary = BoundaryOf(polygonal, context);
        }
    }

    /// <summary>A box that says where the surface is: around a point of a plane, or around a curved one.</summary>
    public Bounds3d Site => _curved?.Bounds ?? Bounds3d.Around(_plane.Point);

    /// <summary>Whether a plane alone cuts a solid: there is no polygon, or the solid lies within it.</summary>
    public bool IsPlainFor(Solid host)
    {
        if (_curved is not null)
        {
            return false;
        }

        if (_boundary is null)
        {
            return true;
        }

        _context.Work.Charge(host.EstimatedTriangles + _boundary.Length);

        // What lies to the left of every side is inside, whether or not the polygon is convex.
        Bounds3d box = host.BoundsAfter(_frame.Inverse());
        for (int i = 0; i < _boundary.Length; i++)
        {
            Vector2d side = _boundary[(i + 1) % _boundary.Length] - _boundary[i];
            Vector2d left = side.Left.Normalized();
            var outermost = new Vector2d(left.X > 0 ? box.Min.X : box.Max.X, left.Y > 0 ? box.Min.Y : box.Max.Y);
            if (Vector2d.Dot(outermost - _boundary[i], left) < -_context.Tolerance.Coincidence)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The cut of a plain half-space, which removes either its material or all else.</summary>
    public ClippingPlane Plane(bool keepsInside) => keepsInside ? _plane with { Normal = -_plane.Normal } : _plane;

    /// <summary>As much of the half-space as can meet a solid.</summary>
    public Solid Around(Solid host)
    {
        Bounds3d box = host.BoundsAfter(_frame.Inverse());
        double margin = (box.Size.Length * MarginRatio) + (MinMarginInCoincidences * _context.Tolerance.Coincidence);
        Transform3d foot = _frame * Transform3d.Translation(new Vector3d(0, 0, box.Min.Z - margin));
        Prism column = _boundary is null
            ? Prism.Around(box, margin)
            : new Prism([new Region(_boundary, [])], foot, new Vector3d(0, 0, box.Size.Z + (2 * margin)));
        var block = new Solid(column);
        if (_curved is not null)
        {
            return _curved.PartOf(block, margin);
        }

        return SolidBooleans.Clip(block, Plane(keepsInside: true), _context);
    }

    /// <summary>The surface without the bounds that some exporters give it.</summary>
    private static IfcElementarySurface BasisOf(IfcHalfSpaceSolid solid)
    {
        IfcSurface basis = solid.BaseSurface switch
        {
            IfcRectangularTrimmedSurface trimmed => trimmed.BasisSurface,
            IfcCurveBoundedPlane bounded => bounded.BasisSurface,
            IfcCurveBoundedSurface bounded => bounded.BasisSurface,
            var unbounded => unbounded,
        };
        if (basis is not IfcElementarySurface elementary)
        {
            throw new GeometryException("Its BaseSurface is not a plane, a cylinder, a sphere or a torus.", solid);
        }

        return elementary;
    }

    private static Vector2d[] BoundaryOf(IfcPolygonalBoundedHalfSpace solid, ShapeContext context)
    {
        double coincidence = context.Tolerance.Coincidence;
        List<Vector2d> corners = [];
        foreach (
            Vector3d point in CurveReader
                .Read(solid.PolygonalBoundary, context)
                .Tessellate(context.Tolerance, context.Work)
        )
        {
            if (corners.Count == 0)
            {
                corners.Add(point.XY);
                continue;
            }

            Vector2d corner = Reach.Checked(point, context.Metres, solid).XY;
            if ((corner - corners[^1]).Length > coincidence)
            {
                corners.Add(corner);
            }
        }

        bool repeatsFirstCorner = corners.Count > 1 && (corners[0] - corners[^1]).Length <= coincidence;
        if (repeatsFirstCorner)
        {
            corners.RemoveAt(corners.Count - 1);
        }

        Vector2d[] loop = [.. corners];
        return Region.SignedArea(loop) switch
        {
            > 0 => loop,
            < 0 => [.. Enumerable.Reverse(loop)],
            _ => throw new GeometryException("Its PolygonalBoundary encloses nothing.", solid),
        };
    }
}
