namespace IfcCodegen.Geometry.Surfaces.Meshing;

/// <summary>The sides of a chart that are one point in space, such as the apex of a cone.</summary>
internal static class ChartPoles
{
    /// <summary>Each pole of the surface, with the vertex of the loops that lies on it, if there is one.</summary>
    public static ChartBorder[] Find(
        Surface surface,
        IReadOnlyList<int[]> loops,
        List<Vector3d> vertices,
        double coincidence
    )
    {
        var poles = new List<ChartBorder>();
        foreach (SurfaceAxis axis in SurfaceAxes.Both)
        {
            ParameterRange range = surface.Range(axis);
            if (range.IsPeriodic)
            {
                continue;
            }

            foreach (double value in new[] { range.Min, range.Max })
            {
                if (surface.PoleAt(axis, value, coincidence) is { } pole)
                {
                    int vertex = NearestVertex(pole, loops, vertices, coincidence);
                    poles.Add(new ChartBorder(axis, value, BorderKind.Pole, vertex));
                }
            }
        }

        return [.. poles];
    }

    /// <summary>The chains from pole to pole that make up a loop. There are none if the loop meets no pole.</summary>
    public static List<List<ChartPoint>> Split(List<ChartPoint> loop, ChartBorder[] poles)
    {
        var chains = new List<List<ChartPoint>>();
        int first = loop.FindIndex(point => IsPole(point, poles));
        if (first < 0)
        {
            return chains;
        }

        var between = new List<ChartPoint>();
        ChartPoint departure = loop[first];
        for (int i = 1; i <= loop.Count; i++)
        {
            ChartPoint point = loop[(first + i) % loop.Count];
            if (!IsPole(point, poles))
            {
                between.Add(point);
                continue;
            }

            if (between.Count == 0)
            {
                throw new GeometryException("An edge runs straight from one pole of its surface to another.");
            }

            chains.Add([OnPole(departure, between[0], poles), .. between, OnPole(point, between[^1], poles)]);
            between.Clear();
            departure = point;
        }

        return chains;
    }

    private static int NearestVertex(
        Vector3d pole,
        IReadOnlyList<int[]> loops,
        List<Vector3d> vertices,
        double coincidence
    )
    {
        int nearest = ChartPoint.Unassigned;
        double least = double.PositiveInfinity;
        foreach (int vertex in loops.SelectMany(loop => loop))
        {
            double distance = (vertices[vertex] - pole).Length;
            if (distance <= coincidence && distance < least)
            {
                nearest = vertex;
                least = distance;
            }
        }

        return nearest;
    }

    private static bool IsPole(ChartPoint point, ChartBorder[] poles) =>
        poles.Any(pole => pole.PoleVertex == point.Vertex);

    /// <summary>A pole fixes only one parameter. The other is taken from the loop's next point.</summary>
    private static ChartPoint OnPole(ChartPoint point, ChartPoint neighbour, ChartBorder[] poles)
    {
        // Both ends of a surface may be one point in space, so take the end that is nearer in the chart.
        ChartBorder border = poles
            .Where(pole => pole.PoleVertex == point.Vertex)
            .MinBy(pole => Math.Abs(pole.Value - pole.Axis.Of(neighbour.At)));
        double across = border.Axis.Other().Of(neighbour.At);
        return point with { At = border.Axis.Pair(border.Value, across) };
    }
}
