using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Polygons;

namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>One face, laid flat and ready to be filled with triangles.</summary>
internal sealed class FacePatch
{
    private const int MaxRefinementRounds = 4;

    /// <summary>
    /// The work of finding a point on the surface, inserting it, and testing its edges against the surface.
    /// </summary>
    private const int StepsPerPoint = 400;

    /// <summary>The most cells that one step of a loop may span.</summary>
    private const double MaxCellsPerStep = 1.6;

    /// <summary>
    /// How far an inner edge may lie from the surface, in deflections. It is above one to spare the edges beside a
    /// loop, whose own chords may use the whole tolerance.
    /// </summary>
    private const double MaxInnerDeflections = 1.1;

    /// <summary>The share of the way to the chart's middle by which a point is moved to take it off a border.</summary>
    private const double InwardShare = 2e-6;

    private readonly Surface _surface;
    private readonly TriangleMesh _mesh;
    private readonly Tolerance _tolerance;
    private readonly ChartArea _area;
    private readonly FaceGrid _grid;
    private readonly int _tag;
    private readonly bool _facesBackward;
    private readonly BorderPoints _borderPoints;

    /// <param name="face">The face.</param>
    /// <param name="mesh">Holds the vertices of the loops, and receives the triangles.</param>
    /// <param name="tolerance">How closely to follow the surface.</param>
    public FacePatch(FaceOutline face, TriangleMesh mesh, Tolerance tolerance)
    {
        _mesh = mesh;
        _tolerance = tolerance;
        _tag = face.Tag;

        (List<int[]> loops, List<(int From, int To)> seams) = SeamRemoval.Apply(face.Loops);
        IReadOnlyList<int[]> boundary = loops.Count > 0 ? loops : face.Loops;
        Vector3d[] boundaryPoints = [.. boundary.SelectMany(loop => loop).Select(vertex => mesh.Vertices[vertex])];
        _surface = face.Surface.FittedTo(boundaryPoints);

        bool reachesEdges = face.Bounding == FaceBounding.HolesOnly || loops.Count == 0;
        var chart = new Chart(_surface, loops, mesh.Vertices, reachesEdges, tolerance.Coincidence);
        Vector2d? witness = PointInside(face, seams) is { } point ? PlaceWithin(chart, point) : null;
        _area = FaceSide.Choose(face, chart, witness, out bool isSideGuessed);

        // Neighbouring faces agree on their loops, so the loops set the winding wherever their direction is clear.
        bool loopsSetWinding =
            face.Bounding != FaceBounding.HolesOnly && !face.IgnoresLoopDirections && _area.HasClearDirection;
        _facesBackward = loopsSetWinding ? _area.Agreement < 0 : !face.SameSense;
        if (isSideGuessed)
        {
            Mend = FaceMend.SideGuessed;
        }
        else if (_facesBackward == face.SameSense)
        {
            Mend = FaceMend.SenseOverruled;
        }

        Bounds3d box = ChartArea.BoxAround(_area.Rings.SelectMany(ring => ring));
        if (box.Size is not { X: > 0, Y: > 0 })
        {
            throw new GeometryException("Its loops enclose no part of its surface.");
        }

        _grid = new FaceGrid(_surface, box.Min.XY, box.Max.XY, tolerance);
        _borderPoints = new BorderPoints(_surface, chart, _grid, mesh);
    }

    public FaceMend? Mend { get; }

    /// <summary>
    /// The steps of the loops that are too long for the surface, as a straight edge of a twisted face is.
    /// </summary>
    public IEnumerable<(int From, int To, int Pieces)> LongSteps()
    {
        foreach (List<ChartPoint> ring in _area.Rings)
        {
            for (int i = 0; i < ring.Count; i++)
            {
                ChartPoint from = ring[i];
                ChartPoint to = ring[(i + 1) % ring.Count];
                if (from.LeadsAlongBorder || from.Vertex == to.Vertex)
                {
                    continue;
                }

                Vector2d span = _grid.CellOf(to.At) - _grid.CellOf(from.At);
                double cells = Math.Max(Math.Abs(span.X), Math.Abs(span.Y));
                if (cells > MaxCellsPerStep)
                {
                    yield return (from.Vertex, to.Vertex, (int)Math.Round(cells));
                }
            }
        }
    }

    /// <summary>Adds no triangle unless the whole face succeeds.</summary>
    public void Fill(WorkMeter work)
    {
        var triangles = new List<Triangle>();
        foreach (List<List<ChartPoint>> piece in _area.Pieces)
        {
            List<List<ChartPoint>> rings = piece.ConvertAll(_borderPoints.AddedTo);
            triangles.AddRange(Triangulate(rings, work));
        }

        foreach (Triangle triangle in triangles)
        {
            Triangle wound = _facesBackward ? triangle.Flipped : triangle;
            _mesh.AddTriangle(wound.A, wound.B, wound.C, _tag);
        }
    }

    /// <summary>A point that is known to lie on the face: a loop of one vertex, or else the middle of a seam.</summary>
    private Vector3d? PointInside(FaceOutline face, List<(int From, int To)> seams)
    {
        foreach (int[] loop in face.Loops)
        {
            if (loop.Length == 1)
            {
                return _mesh.Vertices[loop[0]];
            }
        }

        if (seams.Count == 0)
        {
            return null;
        }

        (int from, int to) = seams[seams.Count / 2];
        return Vector3d.Lerp(_mesh.Vertices[from], _mesh.Vertices[to], 0.5);
    }

    /// <summary>A point's place in the chart, moved slightly inward because a pole lies on the border.</summary>
    private Vector2d PlaceWithin(Chart chart, Vector3d point)
    {
        Vector2d at = chart.Wrapped(_surface.ParametersOf(point));
        return (at * (1 - InwardShare)) + ((chart.Min + chart.Max) * (InwardShare / 2));
    }

    private IEnumerable<Triangle> Triangulate(List<List<ChartPoint>> rings, WorkMeter work)
    {
        List<ChartPoint> points = [.. rings.SelectMany(ring => ring)];
        work.Charge((long)points.Count * StepsPerPoint);
        Vector2d[][] scaled = [.. rings.Select(ring => ring.Select(point => _grid.Scaled(point.At)).ToArray())];
        var delaunay = new DelaunayMesh(
            scaled.SelectMany(ring => ring),
            Triangulator.Triangulate(new Region(scaled[0], scaled[1..]), work)
        );

        InsertAll(_grid.PointsInside(rings));
        for (int round = 0; round < MaxRefinementRounds && points.Count < FaceGrid.MaxPoints; round++)
        {
            int before = points.Count;
            InsertAll(MiddlesOfStrayEdges(delaunay, points));
            if (points.Count == before)
            {
                break;
            }
        }

        return delaunay.Triangles.Select(triangle => new Triangle(
            points[triangle.A].Vertex,
            points[triangle.B].Vertex,
            points[triangle.C].Vertex
        ));

        void InsertAll(IEnumerable<Vector2d> places)
        {
            foreach (Vector2d at in places)
            {
                work.Charge(StepsPerPoint);
                bool inserted = delaunay.TryInsert(_grid.Scaled(at));
                if (inserted)
                {
                    points.Add(new ChartPoint(at, _mesh.AddVertex(_surface.PointAt(at))));
                }
            }
        }
    }

    /// <summary>The parameters at the middle of each inner edge that lies too far from the surface.</summary>
    private List<Vector2d> MiddlesOfStrayEdges(DelaunayMesh delaunay, List<ChartPoint> points)
    {
        Vector3d[] onSurface = [.. points.Select(point => _surface.PointAt(point.At))];
        var middles = new List<Vector2d>();
        foreach ((int from, int to) in delaunay.InnerEdges)
        {
            Vector2d middle = (points[from].At + points[to].At) / 2;
            Vector3d onChord = Vector3d.Lerp(onSurface[from], onSurface[to], 0.5);
            if (Strays(onChord, middle))
            {
                middles.Add(middle);
            }
        }

        return middles;
    }

    private bool Strays(Vector3d onChord, Vector2d at)
    {
        double allowed = _tolerance.Deflection * MaxInnerDeflections;
        Vector3d offset = onChord - _surface.PointAt(at);
        return offset.Length > allowed && Math.Abs(Vector3d.Dot(offset, _surface.NormalAt(at))) > allowed;
    }
}
