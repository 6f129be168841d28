using IfcCodegen.Core;
using IfcCodegen.Geometry.Booleans;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>All that lies on one side of a plane, perhaps only above and below a polygon. The box of a boxed half-space changes nothing, by its definition.</summary>
internal sealed class HalfSpace
{
    private readonly ShapeContext _context;
    private readonly Vector3d _inward;
    private readonly Transform3d _frame = Transform3d.Identity;

    /// <summary>Anticlockwise in the frame, or null for no bound.</summary>
    private readonly Vector2d[]? _boundary;

    public HalfSpace(IfcHalfSpaceSolid solid, ShapeContext context)
    {
        _context = context;
        IfcPlane plane = solid.BaseSurface switch
        {
            IfcPlane plain => plain,
            IfcRectangularTrimmedSurface { BasisSurface: IfcPlane basis } => basis,
            IfcCurveBoundedPlane bounded => bounded.BasisSurface,
            _ => throw new GeometryException("Its BaseSurface is not a plane.", solid),
        };
        Transform3d position = PlacementReader.Read(plane.Position, context);
        Origin = Reach.Checked(position.Origin, context.Metres, plane);
        _inward = solid.AgreementFlag.Value ? -position.AxisZ : position.AxisZ;
        if (solid is IfcPolygonalBoundedHalfSpace polygonal)
        {
            _frame = PlacementReader.Read(polygonal.Position, context);
            _boundary = BoundaryOf(polygonal, context);
        }
    }

    /// <summary>A point of the plane.</summary>
    public Vector3d Origin { get; }

    /// <summary>Whether the plane alone decides what happens to a solid, because there is no polygon or the solid lies within it.</summary>
    public bool IsPlainFor(Solid host)
    {
        if (_boundary is null)
        {
            return true;
        }

        // What lies to the left of every side is inside, whether or not the polygon is convex.
        Bounds3d box = host.BoundsAfter(_frame.Inverse());
        for (int i = 0; i < _boundary.Length; i++)
        {
            Vector2d left = (_boundary[(i + 1) % _boundary.Length] - _boundary[i]).Left.Normalized();
            var outermost = new Vector2d(left.X > 0 ? box.Min.X : box.Max.X, left.Y > 0 ? box.Min.Y : box.Max.Y);
            if (Vector2d.Dot(outermost - _boundary[i], left) < -_context.Tolerance.Coincidence)
            {
                return false;
            }
        }

        return true;
    }

    public Solid Clip(Solid host, bool keepsInside) =>
        host.IsEmpty ? host
        : PlaneClipper.Clip(host.Mesh, Origin, keepsInside ? -_inward : _inward, _context.Tolerance.Coincidence)
            is var kept
        && kept == host.Mesh
            ? host
        : new Solid(kept);

    /// <summary>As much of the half-space as can meet a solid.</summary>
    public Solid Around(Solid host)
    {
        Bounds3d box = host.BoundsAfter(_frame.Inverse());
        double margin = (box.Size.Length / 8) + (100 * _context.Tolerance.Coincidence);
        Transform3d foot = _frame * Transform3d.Translation(new Vector3d(0, 0, box.Min.Z - margin));
        Prism column = _boundary is null
            ? Prism.Around(box, margin)
            : new Prism([new Region(_boundary, [])], foot, new Vector3d(0, 0, box.Size.Z + (2 * margin)));
        return Clip(new Solid(column), keepsInside: true);
    }

    private static Vector2d[] BoundaryOf(IfcPolygonalBoundedHalfSpace solid, ShapeContext context)
    {
        List<Vector2d> corners = [];
        foreach (Vector3d point in CurveReader.Read(solid.PolygonalBoundary, context).Tessellate(context.Tolerance))
        {
            if (
                corners.Count == 0
                || (Reach.Checked(point, context.Metres, solid).XY - corners[^1]).Length > context.Tolerance.Coincidence
            )
            {
                corners.Add(point.XY);
            }
        }

        Vector2d[] loop =
        [
            .. corners.Count > 1 && (corners[0] - corners[^1]).Length <= context.Tolerance.Coincidence
                ? corners[..^1]
                : corners,
        ];
        return Region.SignedArea(loop) switch
        {
            > 0 => loop,
            < 0 => [.. Enumerable.Reverse(loop)],
            _ => throw new GeometryException("Its PolygonalBoundary encloses nothing.", solid),
        };
    }
}
