namespace IfcCodegen.Buildings;

/// <summary>A polygon in metres, which may have holes. It is immutable, and checked when it is made.</summary>
public sealed class Outline
{
    /// <summary>An outline through corners in either order. The first may be repeated at the end.</summary>
    /// <exception cref="ArgumentException">It has fewer than three corners, or crosses or touches itself.</exception>
    public Outline(params (double X, double Y)[] corners)
        : this(RingThrough(corners), []) { }

    private Outline(Triple[] boundary, Triple[][] holes)
    {
        Boundary = boundary;
        Holes = holes;
    }

    /// <summary>The corners, anticlockwise and each once.</summary>
    internal Triple[] Boundary { get; }

    internal Triple[][] Holes { get; }

    /// <summary>A rectangle along the axes, between two opposite corners.</summary>
    public static Outline Rectangle((double X, double Y) corner, (double X, double Y) opposite) =>
        new(corner, (opposite.X, corner.Y), opposite, (corner.X, opposite.Y));

    /// <summary>This outline with one more hole.</summary>
    /// <exception cref="ArgumentException">The hole is not clear inside, meets another, or has holes.</exception>
    public Outline WithHole(Outline hole)
    {
        ArgumentNullException.ThrowIfNull(hole);
        Triple[] ring = hole.Boundary;
        string subject = FormattableString.Invariant($"The hole at ({ring[0].X}, {ring[0].Y})");
        if (hole.Holes.Length > 0)
        {
            throw Require.Refusal($"{subject} has holes of its own.", nameof(hole));
        }

        if (Rings.Meet(Boundary, ring) || !Rings.Encloses(Boundary, ring[0]))
        {
            throw Require.Refusal($"{subject} does not lie clear inside the outline.", nameof(hole));
        }

        foreach (Triple[] other in Holes)
        {
            if (Rings.Meet(other, ring) || Rings.Encloses(other, ring[0]) || Rings.Encloses(ring, other[0]))
            {
                throw Require.Refusal($"{subject} meets the one at ({other[0].X}, {other[0].Y}).", nameof(hole));
            }
        }

        return new Outline(Boundary, [.. Holes, ring]);
    }

    private static Triple[] RingThrough((double X, double Y)[] corners)
    {
        ArgumentNullException.ThrowIfNull(corners);
        Triple[] ring = Array.ConvertAll(corners, corner => Require.Point(corner, nameof(corners)));
        if (ring.Length > 1 && ring[0] == ring[^1])
        {
            ring = ring[..^1];
        }

        if (ring.Length < 3)
        {
            throw Require.Refusal($"An outline needs three corners, and this has {ring.Length}.", nameof(corners));
        }

        string? fault = Rings.FaultOf(ring, Require.MinSize);
        if (fault is not null)
        {
            throw new ArgumentException(fault, nameof(corners));
        }

        if (!Rings.IsAnticlockwise(ring))
        {
            Array.Reverse(ring, 1, ring.Length - 1);
        }

        return ring;
    }
}
