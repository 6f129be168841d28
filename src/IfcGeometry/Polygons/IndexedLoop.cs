namespace IfcCodegen.Geometry.Polygons;

/// <summary>A loop that many points are tested against. A long one gets a tree of its edges.</summary>
internal sealed class IndexedLoop(Vector2d[] points) : IDisposable
{
    /// <summary>Up to this many corners, or this many tests, a plain scan is cheaper than building a tree.</summary>
    private const int MaxWithoutTree = 64;

    private List<int>? _crossed;
    private BoxTree? _edges;
    private int _tests;

    /// <inheritdoc cref="Loops.Encloses"/>
    public bool Encloses(Vector2d point, WorkMeter work)
    {
        _tests++;
        if (Math.Min(_tests, points.Length) <= MaxWithoutTree)
        {
            work.Charge(points.Length);
            return Loops.Encloses(points, point);
        }

        _edges ??= new BoxTree([.. points.Select((start, edge) => Bounds3d.Around(start.At(0), EndOf(edge).At(0)))]);
        _crossed ??= [];
        var rayToTheRight = new Bounds3d(point.At(0), new Vector3d(double.PositiveInfinity, point.Y, 0));
        _edges.Find(rayToTheRight, 0, _crossed, work);
        bool isInside = false;
        foreach (int edge in _crossed)
        {
            isInside ^= Loops.PassesToTheRight(points[edge], EndOf(edge), point);
        }

        return isInside;
    }

    public void Dispose() => _edges?.Dispose();

    private Vector2d EndOf(int edge) => points[(edge + 1) % points.Length];
}
