using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>Gives vertices to the parts of a face's rings that run along the border of its chart.</summary>
internal sealed class BorderPoints(Surface surface, Chart chart, FaceGrid grid, TriangleMesh mesh)
{
    private readonly Dictionary<Vector2d, int> _vertices = [];

    /// <summary>The ring with a vertex at each corner, and wherever a grid line meets it on the border.</summary>
    public List<ChartPoint> AddedTo(List<ChartPoint> ring)
    {
        var full = new List<ChartPoint>();
        for (int i = 0; i < ring.Count; i++)
        {
            ChartPoint from = ring[i];
            full.Add(from.Vertex == ChartPoint.Unassigned ? PointAt(from.At) : from);
            if (from.LeadsAlongBorder)
            {
                AddBetween(from.At, ring[(i + 1) % ring.Count].At, full);
            }
        }

        return full;
    }

    private void AddBetween(Vector2d from, Vector2d to, List<ChartPoint> ring)
    {
        SurfaceAxis axis = from.Y == to.Y ? SurfaceAxis.U : SurfaceAxis.V;
        GridLines lines = grid.Lines(axis);
        double start = lines.CellOf(axis.Of(from));
        double end = lines.CellOf(axis.Of(to));
        double low = Math.Min(start, end) + FaceGrid.MinClearance;
        double high = Math.Max(start, end) - FaceGrid.MinClearance;

        int firstAdded = ring.Count;
        for (int line = 0; line < lines.Values.Length; line++)
        {
            if (line > low && line < high)
            {
                ring.Add(PointAt(axis.Pair(lines.Values[line], axis.Other().Of(from))));
            }
        }

        if (start > end)
        {
            ring.Reverse(firstAdded, ring.Count - firstAdded);
        }
    }

    /// <summary>
    /// Places that are one point in space get one vertex: all along a pole, and on both sides of a cut.
    /// </summary>
    private ChartPoint PointAt(Vector2d at)
    {
        Vector2d key = chart.Wrapped(at);
        foreach (ChartBorder border in chart.Borders)
        {
            bool isOnPole = border.Kind == BorderKind.Pole && border.Axis.Of(at) == border.Value;
            if (!isOnPole)
            {
                continue;
            }

            if (border.PoleVertex != ChartPoint.Unassigned)
            {
                return new ChartPoint(at, border.PoleVertex);
            }

            key = border.Axis.Pair(border.Value, border.Axis.Other().Of(chart.Min));
        }

        if (!_vertices.TryGetValue(key, out int vertex))
        {
            vertex = mesh.AddVertex(surface.PointAt(at));
            _vertices[key] = vertex;
        }

        return new ChartPoint(at, vertex);
    }
}
