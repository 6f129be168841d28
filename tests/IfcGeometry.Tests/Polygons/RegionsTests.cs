using IfcCodegen.Geometry.Polygons;
using static IfcCodegen.Geometry.Tests.Booleans.Solids;

namespace IfcCodegen.Geometry.Tests.Polygons;

public sealed class RegionsTests
{
    [Fact]
    public void Nested_loops_become_an_outline_a_hole_and_an_island()
    {
        List<Region> regions = Regions.FromLoops(
            [Rectangle(2, 2, 1, 1), Rectangle(0, 0, 5, 5), Rectangle(1, 1, 3, 3)],
            Coincidence,
            Work
        );

        Assert.Equal([1.0, 16.0], regions.Select(region => region.Area).Order());
    }

    [Fact]
    public void Both_halves_of_a_loop_that_crosses_itself_count()
    {
        Vector2d[] bowTie = [new(0, 0), new(2, 2), new(2, 0), new(0, 2)];

        List<Region> regions = Regions.FromLoops([bowTie], Coincidence, Work);

        Assert.Equal(2, regions.Sum(region => region.Area), 1e-9);
    }

    [Fact]
    public void The_sweep_calls_a_region_sound_exactly_where_trying_every_pair_of_edges_does()
    {
        int sound = 0;
        for (int seed = 0; seed < 30_000; seed++)
        {
            Region region = RandomRegion(new Random(seed), holeCount: seed % 3);
            bool expected = IsSoundByTryingAllPairs(region);

            Assert.True(expected == RegionSweep.IsSound(region), $"seed {seed}");
            sound += expected ? 1 : 0;
        }

        Assert.InRange(sound, 1000, 29_000);
    }

    [Fact]
    public void Rectangles_that_almost_meet_are_joined()
    {
        var left = new Region(Rectangle(0, 0, 1, 1), []);
        var right = new Region(Rectangle(1 + 1e-6, 0, 1, 1), []);

        Region joined = Assert.Single(Regions.Union([left, right], Coincidence, Work));

        Assert.Equal(4, joined.Outline.Length);
    }

    [Fact]
    public void A_cutter_that_is_flush_with_a_slanting_edge_makes_a_notch()
    {
        var host = new Region([new(0, 0), new(4, 0), new(4, 4)], []);
        var cutter = new Region([new(1, 1 - 1e-6), new(2, 1), new(2, 2 - 1e-6)], []);

        Region rest = Assert.Single(Regions.Difference([host], [cutter], Coincidence, Work));

        Assert.Empty(rest.Holes);
        Assert.Equal(7.5, rest.Area, 1e-5);
    }

    private static Region RandomRegion(Random random, int holeCount)
    {
        if (holeCount == 0)
        {
            return new Region(Scribble(random, maxCorners: 7, maxCoordinate: 6), []);
        }

        Vector2d[][] holes =
        [
            .. Enumerable.Range(0, holeCount).Select(_ => Scribble(random, maxCorners: 4, maxCoordinate: 6)),
        ];
        return new Region(Rectangle(0, -1, 8, 8), holes);
    }

    private static bool IsSoundByTryingAllPairs(Region region)
    {
        if (!AreApart(region.Loops) || Region.SignedArea(region.Outline) <= 0)
        {
            return false;
        }

        foreach (Vector2d[] hole in region.Holes)
        {
            int loopsAround = region.Loops.Count(other => other != hole && Loops.Encloses(other, hole[0]));
            if (Region.SignedArea(hole) >= 0 || loopsAround != 1)
            {
                return false;
            }
        }

        return true;
    }

    private static bool AreApart(IEnumerable<Vector2d[]> loops)
    {
        (Vector2d From, Vector2d To)[] edges = [.. loops.SelectMany(loop => loop.Zip(loop.Skip(1).Append(loop[0])))];
        foreach ((Vector2d from, Vector2d to) in edges)
        {
            // Each point starts one edge and ends one, so it may lie on no third.
            int edgesThroughStart = edges.Count(other => LiesOn(from, other.From, other.To));
            if (edgesThroughStart != 2 || edges.Any(other => Loops.EdgesCross(from, to, other.From, other.To)))
            {
                return false;
            }
        }

        return true;
    }

    private static bool LiesOn(Vector2d point, Vector2d start, Vector2d end) =>
        Vector2d.Cross(start - point, end - point) == 0 && Vector2d.Dot(start - point, end - point) <= 0;
}
