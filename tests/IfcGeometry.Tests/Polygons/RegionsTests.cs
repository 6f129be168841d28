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
            Coincidence
        );

        Assert.Equal([1.0, 16.0], regions.Select(region => region.Area).Order());
    }

    [Fact]
    public void Both_halves_of_a_loop_that_crosses_itself_count() =>
        Assert.Equal(
            2,
            Regions
                .FromLoops(
                    [
                        [new(0, 0), new(2, 2), new(2, 0), new(0, 2)],
                    ],
                    Coincidence
                )
                .Sum(region => region.Area),
            1e-9
        );

    [Fact]
    public void The_sweep_calls_a_region_sound_exactly_where_trying_every_pair_of_edges_does()
    {
        int sound = 0;
        for (int seed = 0; seed < 30_000; seed++)
        {
            var random = new Random(seed);
            Vector2d[] Scribble(int most) =>
                [
                    .. Enumerable
                        .Range(0, random.Next(3, most))
                        .Select(_ => new Vector2d(random.Next(7), random.Next(7))),
                ];
            Region region =
                seed % 3 == 0
                    ? new(Scribble(8), [])
                    : new(Rectangle(0, -1, 8, 8), [.. Enumerable.Range(0, seed % 3).Select(_ => Scribble(5))]);
            bool expected =
                AreApart([.. region.Loops])
                && Region.SignedArea(region.Outline) > 0
                && region.Holes.All(hole =>
                    Region.SignedArea(hole) < 0
                    && region.Loops.Count(other => other != hole && Loops.Encloses(other, hole[0])) == 1
                );

            Assert.True(expected == RegionSweep.IsSound(region), $"seed {seed}");
            sound += expected ? 1 : 0;
        }

        Assert.InRange(sound, 1000, 29_000);
    }

    [Fact]
    public void Rectangles_that_almost_meet_are_joined() =>
        Assert.Equal(
            4,
            Assert
                .Single(
                    Regions.Union(
                        [new Region(Rectangle(0, 0, 1, 1), []), new Region(Rectangle(1 + 1e-6, 0, 1, 1), [])],
                        Coincidence
                    )
                )
                .Outline.Length
        );

    [Fact]
    public void A_cutter_that_is_flush_with_a_slanting_edge_makes_a_notch()
    {
        var host = new Region([new(0, 0), new(4, 0), new(4, 4)], []);
        var cutter = new Region([new(1, 1 - 1e-6), new(2, 1), new(2, 2 - 1e-6)], []);

        Region rest = Assert.Single(Regions.Difference([host], [cutter], Coincidence));

        Assert.Empty(rest.Holes);
        Assert.Equal(7.5, rest.Area, 1e-5);
    }

    // Each point starts one edge and ends one, so it may lie on no third.
    private static bool AreApart(Vector2d[][] loops)
    {
        (Vector2d From, Vector2d To)[] edges = [.. loops.SelectMany(loop => loop.Zip(loop.Skip(1).Append(loop[0])))];
        return edges.All(edge =>
            edges.Count(other =>
                Vector2d.Cross(other.From - edge.From, other.To - edge.From) == 0
                && Vector2d.Dot(other.From - edge.From, other.To - edge.From) <= 0
            ) == 2
            && !edges.Any(other => Loops.EdgesCross(edge.From, edge.To, other.From, other.To))
        );
    }
}
