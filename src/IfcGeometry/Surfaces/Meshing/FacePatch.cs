using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Polygons;

namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>One face, laid flat and ready to be filled with triangles.</summary>
internal sealed class FacePatch
{
    private const int RefinementRounds = 4;

    /// <summary>The most cells that one step of a loop may span.</summary>
    private const double LongestStep = 1.6;

    private readonly Surface _surface;
    private readonly TriangleMesh _mesh;
    private readonly Tolerance _tolerance;
    private readonly Chart _chart;
    private readonly ChartArea _area;
    private readonly FaceGrid _grid;
    private readonly int _tag;
    private readonly bool _facesBackward;
    private readonly Dictionary<Vector2d, int> _borderVertices = [];

    /// <param name="face">The face.</param>
    /// <param name="mesh">Holds the vertices of the loops, and receives the triangles.</param>
    /// <param name="tolerance">How closely to follow the surface.</param>
    public FacePatch(FaceOutline face, TriangleMesh mesh, Tolerance tolerance)
    {
        (_mesh, _tolerance, _tag) = (mesh, tolerance, face.Tag);
        (List<int[]> loops, List<(int From, int To)> seams) = SeamRemoval.Apply(face.Loops);
        _surface = face.Surface.FittedTo([
            .. (loops.Count > 0 ? loops : face.Loops).SelectMany(loop => loop).Select(vertex => mesh.Vertices[vertex]),
        ]);
        _chart = new Chart(
            _surface,
            loops,
            mesh.Vertices,
            face.Bounding == FaceBounding.HolesOnly || loops.Count == 0,
            tolerance.Coincidence
        );

        Vector3d? inside =
            face.Loops.FirstOrDefault(loop => loop.Length == 1) is [var lone] ? mesh.Vertices[lone]
            : seams.Count > 0
                ? Vector3d.Lerp(
                    mesh.Vertices[seams[seams.Count / 2].From],
                    mesh.Vertices[seams[seams.Count / 2].To],
                    0.5
                )
            : null;

        // The slight pull to the middle takes a pole off the border of the chart.
        _area = FaceSide.Choose(
            face,
            _chart,
            inside is { } point
                ? (_chart.Wrapped(_surface.ParametersOf(point)) * (1 - 2e-6)) + ((_chart.Min + _chart.Max) * 1e-6)
                : null
        );

        // The loops are what neighbouring faces agree on, so they set the winding wherever they tell one.
        bool loopsTell =
            face.Bounding != FaceBounding.HolesOnly
            && !face.IgnoresLoopDirections
            && Math.Abs(_area.Agreement) > _chart.Rings.Concat(_chart.Chains).Sum(ChartArea.Extent) / 4;
        _facesBackward = loopsTell ? _area.Agreement < 0 : !face.SameSense;

        Bounds3d box = ChartArea.BoxAround(_area.Rings.SelectMany(ring => ring));
        _grid = box.Size is { X: > 0, Y: > 0 }
            ? new FaceGrid(_surface, box.Min.XY, box.Max.XY, tolerance)
            : throw new GeometryException("Its loops enclose no part of its surface.");
    }

    /// <summary>The steps of the loops that are too long for the surface, as a straight edge of a twisted face is.</summary>
    public IEnumerable<(int From, int To, int Pieces)> LongSteps =>
        from ring in _area.Rings
        from step in ring.Zip(ring.Skip(1).Append(ring[0]))
        where !step.First.LeadsAlongBorder && step.First.Vertex != step.Second.Vertex
        let span = _grid.CellOf(step.Second.At) - _grid.CellOf(step.First.At)
        let cells = Math.Max(Math.Abs(span.X), Math.Abs(span.Y))
        where cells > LongestStep
        select (step.First.Vertex, step.Second.Vertex, (int)Math.Round(cells));

    /// <summary>Adds no triangle unless the whole face succeeds.</summary>
    public void Fill(CancellationToken cancellation)
    {
        List<Triangle> triangles =
        [
            .. _area.Pieces.SelectMany(piece => Triangulate([.. piece.Select(WithBorderPoints)], cancellation)),
        ];
        foreach (Triangle triangle in triangles.Select(triangle => _facesBackward ? triangle.Flipped : triangle))
        {
            _mesh.AddTriangle(triangle.A, triangle.B, triangle.C, _tag);
        }
    }

    private IEnumerable<Triangle> Triangulate(List<List<ChartPoint>> rings, CancellationToken cancellation)
    {
        List<ChartPoint> points = [.. rings.SelectMany(ring => ring)];
        Vector2d[][] scaled = [.. rings.Select(ring => ring.Select(point => _grid.Scaled(point.At)).ToArray())];
        var delaunay = new DelaunayMesh(
            scaled.SelectMany(ring => ring),
            Triangulator.Triangulate(new Region(scaled[0], scaled[1..]))
        );

        InsertAll(_grid.PointsInside(rings));
        for (int round = 0; round < RefinementRounds && points.Count < FaceGrid.MostPoints; round++)
        {
            Vector3d[] onSurface = [.. points.Select(point => _surface.PointAt(point.At))];
            List<Vector2d> middles =
            [
                .. from edge in delaunay.InnerEdges
                let middle = (points[edge.From].At + points[edge.To].At) / 2
                where Strays(Vector3d.Lerp(onSurface[edge.From], onSurface[edge.To], 0.5), middle)
                select middle,
            ];
            if (!InsertAll(middles))
            {
                break;
            }
        }

        return delaunay.Triangles.Select(triangle => new Triangle(
            points[triangle.A].Vertex,
            points[triangle.B].Vertex,
            points[triangle.C].Vertex
        ));

        bool InsertAll(IEnumerable<Vector2d> places)
        {
            int before = points.Count;
            foreach (Vector2d at in places)
            {
                cancellation.ThrowIfCancellationRequested();
                if (delaunay.TryInsert(_grid.Scaled(at)))
                {
                    points.Add(new ChartPoint(at, _mesh.AddVertex(_surface.PointAt(at))));
                }
            }

            return points.Count > before;
        }
    }

    /// <summary>The slack spares the edges beside a loop, whose own chords may use the whole tolerance.</summary>
    private bool Strays(Vector3d onChord, Vector2d at)
    {
        double allowed = _tolerance.Deflection * 1.1;
        Vector3d offset = onChord - _surface.PointAt(at);
        return offset.Length > allowed && Math.Abs(Vector3d.Dot(offset, _surface.NormalAt(at))) > allowed;
    }

    private List<ChartPoint> WithBorderPoints(List<ChartPoint> ring)
    {
        var full = new List<ChartPoint>();
        foreach ((ChartPoint from, ChartPoint to) in ring.Zip(ring.Skip(1).Append(ring[0])))
        {
            full.Add(from.Vertex == ChartPoint.Unassigned ? OnBorder(from.At) : from);
            if (from.LeadsAlongBorder)
            {
                SurfaceAxis axis = from.At.Y == to.At.Y ? SurfaceAxis.U : SurfaceAxis.V;
                GridLines lines = _grid.Lines(axis);
                (double start, double end) = (lines.CellOf(axis.Of(from.At)), lines.CellOf(axis.Of(to.At)));
                IEnumerable<ChartPoint> between = lines
                    .Values.Where(
                        (_, cell) =>
                            cell > Math.Min(start, end) + FaceGrid.Clearance
                            && cell < Math.Max(start, end) - FaceGrid.Clearance
                    )
                    .Select(value => OnBorder(axis.Pair(value, axis.Other().Of(from.At))));
                full.AddRange(start < end ? between : between.Reverse());
            }
        }

        return full;
    }

    /// <summary>Places that are one point in space get one vertex: all along a pole, and on both sides of a cut.</summary>
    private ChartPoint OnBorder(Vector2d at)
    {
        Vector2d key = _chart.Wrapped(at);
        foreach (
            ChartBorder pole in _chart.Borders.Where(border =>
                border.Kind == BorderKind.Pole && border.Axis.Of(at) == border.Value
            )
        )
        {
            if (pole.PoleVertex != ChartPoint.Unassigned)
            {
                return new ChartPoint(at, pole.PoleVertex);
            }

            key = pole.Axis.Pair(pole.Value, pole.Axis.Other().Of(_chart.Min));
        }

        if (!_borderVertices.TryGetValue(key, out int vertex))
        {
            _borderVertices[key] = vertex = _mesh.AddVertex(_surface.PointAt(at));
        }

        return new ChartPoint(at, vertex);
    }
}
