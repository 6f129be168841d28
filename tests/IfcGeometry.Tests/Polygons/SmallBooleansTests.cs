using IfcCodegen.Geometry.Polygons;

namespace IfcCodegen.Geometry.Tests.Polygons;

/// <summary>Sets the quick plane booleans against Clipper2, on seeded random loops.</summary>
public sealed class SmallBooleansTests
{
    private const double Coincidence = 1e-6;
    private const int Cases = 1000;

    private readonly Random _random = new(19);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Rectangles_that_overlap_or_are_flush_give_the_same_loops(bool isEvenOdd)
    {
        int taken = 0;
        for (int i = 0; i < Cases; i++)
        {
            taken += IsTakenAndAgrees(Rectangles(_random.Next(1, 3)), Rectangles(_random.Next(4)), isEvenOdd) ? 1 : 0;
        }

        Assert.InRange(taken, Cases / 2, Cases - 1);
    }

    [Fact]
    public void An_outline_is_taken_only_where_clipping_would_leave_it_as_it_is()
    {
        int taken = 0;
        for (int i = 0; i < Cases; i++)
        {
            Vector2d[] loop = [.. Enumerable.Range(0, _random.Next(3, 8)).Select(_ => Corner())];
            taken += IsTakenAndAgrees([loop], [], isEvenOdd: true) ? 1 : 0;
        }

        Assert.InRange(taken, Cases / 10, Cases / 2);
    }

    [Fact]
    public void Areas_that_meet_at_a_corner_are_left_to_the_clipper()
    {
        List<Vector2d[]> squares = [Rectangle(new(0, 0), new(1, 1)), Rectangle(new(1, 1), new(2, 2))];

        Assert.Null(SmallBooleans.TryCombine(squares, [], isEvenOdd: false, Coincidence, WorkMeter.Unlimited()));
    }

    private static bool IsTakenAndAgrees(List<Vector2d[]> subjects, List<Vector2d[]> cutters, bool isEvenOdd)
    {
        WorkMeter work = WorkMeter.Unlimited();
        if (SmallBooleans.TryCombine(subjects, cutters, isEvenOdd, Coincidence, work) is not { } quick)
        {
            return false;
        }

        List<Vector2d[]> general = ClipperBooleans.Combine(subjects, cutters, isEvenOdd, Coincidence, work);
        Assert.Equal(EdgesOf(general), EdgesOf(quick));
        return true;
    }

    /// <summary>The directed edges in a fixed order, so that it does not matter where a loop starts.</summary>
    private static List<(double, double, double, double)> EdgesOf(List<Vector2d[]> loops)
    {
        List<(double, double, double, double)> edges = [];
        foreach (Vector2d[] loop in loops)
        {
            for (int i = 0; i < loop.Length; i++)
            {
                Vector2d next = loop[(i + 1) % loop.Length];
                edges.Add((loop[i].X, loop[i].Y, next.X, next.Y));
            }
        }

        edges.Sort();
        return edges;
    }

    private static Vector2d[] Rectangle(Vector2d from, Vector2d to) => [from, new(to.X, from.Y), to, new(from.X, to.Y)];

    private List<Vector2d[]> Rectangles(int count) =>
        [.. Enumerable.Range(0, count).Select(_ => Rectangle(Corner(), Corner()))];

    /// <summary>On a coarse lattice, but for noise below the coincidence, so that many edges are flush.</summary>
    private Vector2d Corner() => new(Coordinate(), Coordinate());

    private double Coordinate() => (0.3 * _random.Next(8)) + (_random.NextDouble() * Coincidence / 2);
}
