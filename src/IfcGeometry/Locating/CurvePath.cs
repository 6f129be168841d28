using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry;

/// <summary>
/// The exact shape of a curve, in metres and in the coordinates of its representation. Distances along it are IFC's: an
/// alignment measures them in plan. It does not change with the model, and any number of threads may use it.
/// </summary>
public sealed class CurvePath
{
    /// <summary>
    /// Distances that differ by less than this, in metres, are the same. An end that a file gives to twelve digits must
    /// not gain a station of its own.
    /// </summary>
    private const double SameDistance = 1e-7;

    /// <summary>The most that the curve may turn along one chord of a polyline, in radians.</summary>
    private const double MaxTurnPerChord = Math.PI / 12;

    private readonly Curve _curve;
    private readonly double _metres;

    internal CurvePath(Curve curve, double metres)
    {
        _curve = curve;
        _metres = metres;
        if (!curve.IsBounded)
        {
            StartDistance = double.NegativeInfinity;
            EndDistance = double.PositiveInfinity;
            return;
        }

        StartDistance = curve.StationAt(curve.Start) * metres;
        EndDistance = curve.StationAt(curve.End) * metres;
        if (!double.IsFinite(EndDistance - StartDistance))
        {
            throw new GeometryException("Its length is out of range.");
        }
    }

    /// <summary>
    /// The distance at the start: zero, unless an alignment's heights begin later than its plan, or negative infinity
    /// for a curve without ends.
    /// </summary>
    public double StartDistance { get; }

    /// <summary>The distance at the end, or infinity for a curve without ends.</summary>
    public double EndDistance { get; }

    /// <summary>The length in space, or infinity for a curve without ends.</summary>
    public double Length => _curve.Length * _metres;

    /// <summary>Whether the ends meet.</summary>
    public bool IsClosed => _curve.IsClosed;

    /// <summary>The point at a distance along the curve.</summary>
    /// <inheritdoc cref="StationAt" path="/exception"/>
    public Vector3d PointAt(double distance) => _curve.PointAt(ParameterAt(distance)) * _metres;

    /// <summary>
    /// The direction of travel at a distance along the curve. At a kink it is that of the earlier piece.
    /// </summary>
    /// <inheritdoc cref="StationAt" path="/exception"/>
    public Vector3d TangentAt(double distance) => _curve.TangentAt(ParameterAt(distance));

    /// <summary>The point and the directions at a distance along the curve.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The distance lies beyond an end.</exception>
    public Station StationAt(double distance)
    {
        Transform3d frame = _curve.FrameAt(ParameterAt(distance));
        return new Station(distance, frame.Origin * _metres, frame.AxisX, frame.AxisZ);
    }

    /// <summary>The distance along the curve at which it comes nearest to a point.</summary>
    public double DistanceOf(Vector3d point) => _curve.StationAt(_curve.ParameterOf(point / _metres)) * _metres;

    /// <summary>The start, a station every so many metres from there, and the end.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The spacing is not a positive number.</exception>
    /// <exception cref="GeometryException">The curve has no ends.</exception>
    public IEnumerable<Station> GetStations(double spacing)
    {
        RequirePositive(spacing, nameof(spacing));
        if (!_curve.IsBounded)
        {
            throw new GeometryException("A curve without ends has no stations.");
        }

        return StationsEvery(spacing);
    }

    /// <summary>
    /// Points from start to end, with every kink, whose chords stay within <paramref name="deflection"/> metres of the
    /// curve.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The deflection is not a positive number.</exception>
    /// <exception cref="GeometryException">The curve has no ends, or needs more than a million points.</exception>
    public IReadOnlyList<Vector3d> ToPolyline(double deflection = 0.001)
    {
        RequirePositive(deflection, nameof(deflection));
        double coincidence = Math.Min(deflection, SameDistance);
        var tolerance = new Tolerance(deflection / _metres, MaxTurnPerChord, coincidence / _metres);
        return _curve.Tessellate(tolerance).ConvertAll(point => point * _metres);
    }

    private static void RequirePositive(double value, string name)
    {
        if (value is not (> 0 and < double.PositiveInfinity))
        {
            throw new ArgumentOutOfRangeException(name, value, "It must be a positive number.");
        }
    }

    private IEnumerable<Station> StationsEvery(double spacing)
    {
        for (long i = 0; StartDistance + (i * spacing) < EndDistance - SameDistance; i++)
        {
            yield return StationAt(StartDistance + (i * spacing));
        }

        yield return StationAt(EndDistance);
    }

    private double ParameterAt(double distance)
    {
        bool isOnCurve = distance >= StartDistance - SameDistance && distance <= EndDistance + SameDistance;
        if (!double.IsFinite(distance) || !isOnCurve)
        {
            string extent = Wording.Of($"The curve runs from {StartDistance} to {EndDistance} m.");
            throw new ArgumentOutOfRangeException(nameof(distance), distance, extent);
        }

        return _curve.ParameterAtStation(distance / _metres);
    }
}
