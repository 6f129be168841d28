namespace IfcCodegen.Geometry.Tests.Products;

/// <summary>Shapes that make careless code quadratic. Their cost is bounded by counted work, and not by time.</summary>
public sealed class GrowthTests
{
    private const int Growth = 8;

    /// <summary>Linear growth with room for a logarithm. Quadratic growth would give 64.</summary>
    private const int MaxGrowthOfWork = 14;

    [Fact]
    public void Cuts_and_unions_in_turn() => AssertLinear(100, (sketch, count) =>
        {
            string tree = sketch.Block(count + 1, 1, 1);
            for (int i = 0; i < count; i++)
            {
                string block = sketch.Block(0.4, 0.4, 1, sketch.Frame(i + 0.3, 0.3, 0.5));
                tree = sketch.Boolean(i % 2 == 0 ? "DIFFERENCE" : "UNION", tree, block);
            }

            sketch.Wall(tree);
            return count + 1;
        });

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_chain_of_unions_on_whichever_side_it_grows(bool growsOnTheLeft) =>
        AssertLinear(100, (sketch, count) =>
        {
            string tree = sketch.Block(1, 1, 1);
            for (int i = 1; i <= count; i++)
            {
                string bead = sketch.Block(1, 1, 1, sketch.Frame(i / 2.0, i % 2 / 2.0, 0));
                tree = growsOnTheLeft ? sketch.Boolean("UNION", tree, bead) : sketch.Boolean("UNION", bead, tree);
            }

            sketch.Wall(tree);

            // The even beads make one bar, and half of the odd ones' bar sticks out of it.
            return (count / 2.0) + 1 + (count / 4.0);
        });

    [Fact]
    public void Half_spaces_that_each_leave_a_face() => AssertLinear(200, (sketch, count) =>
        {
            string tree = sketch.Block(40, 40, 1, sketch.Frame(-20, -20, 0));
            for (int i = 0; i < count; i++)
            {
                (double sin, double cos) = Math.SinCos(Math.Tau * i / count);
                var outward = new Vector3d(cos, sin, 0);
                tree = sketch.Boolean("DIFFERENCE", tree, sketch.HalfSpaceAbove(outward * 10, outward));
            }

            sketch.Wall(tree);
            return 100 * count * Math.Tan(Math.PI / count);
        });

    [Fact]
    public void A_whole_with_an_opening_in_each_of_its_parts() => AssertLinear(100, (sketch, count) =>
        {
            string whole = sketch.Product("IFCWALL", []);
            string[] parts = new string[count];
            for (int i = 0; i < count; i++)
            {
                parts[i] = sketch.Product("IFCWALL", [sketch.Body(sketch.Block(1, 1, 1))], sketch.Frame(i, 0, 0));
                sketch.Opening(whole, sketch.Body(sketch.Block(0.5, 0.5, 2, sketch.Frame(i + 0.2, 0.2, -0.5))));
            }

            sketch.Aggregate(whole, parts);
            return 0.75 * count;
        });

    [Theory]
    [InlineData(1)]
    [InlineData(0.5)]
    public void Holes_or_recesses_in_one_slab(double depth) => AssertLinear(160, (sketch, count) =>
        {
            int side = (int)Math.Ceiling(Math.Sqrt(count));
            string slab = sketch.Wall(sketch.Extrusion(side, side, 1));
            for (int i = 0; i < count; i++)
            {
                string frame = sketch.Frame((i % side) + 0.2, (i / side) + 0.2, 0);
                sketch.Opening(slab, sketch.Body(sketch.Extrusion(0.5, 0.5, depth, frame)));
            }

            return (side * side) - (0.25 * depth * count);
        });

    [Fact]
    public void A_row_of_doors_of_many_heights() => AssertLinear(200, (sketch, count) =>
        {
            var random = new Random(1);
            string wall = sketch.Wall(sketch.Extrusion((2 * count) + 1, 1, 3));
            double volume = 3 * ((2 * count) + 1);
            for (int i = 0; i < count; i++)
            {
                double height = 1 + (random.Next(1000) / 1000.0);
                sketch.Opening(wall, sketch.Body(sketch.Extrusion(1, 1, height, sketch.Frame((2 * i) + 1, 0, 0))));
                volume -= height;
            }

            return volume;
        });

    [Fact]
    public void An_outline_that_crosses_itself_without_end_is_refused_before_it_is_mended()
    {
        const int Corners = 3001;
        var sketch = new Sketch();
        var star = new (double X, double Y)[Corners];
        for (int i = 0; i < Corners; i++)
        {
            star[i] = Math.SinCos(Math.Tau * i * (Corners / 2) / Corners);
        }

        string profile = sketch.Add($"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{sketch.Polygon(star)})");
        string solid = sketch.Add($"IFCEXTRUDEDAREASOLID({profile},$,{sketch.Direction(0, 0, 1)},1.)");

        Shape shape = sketch.ShapeOf(solid, new MeshOptions { MaxWork = 10_000_000 });

        Assert.Contains("more than 100,000 times", Assert.Single(shape.Problems).Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void Cutters_that_all_overlap_run_into_the_budget()
    {
        var sketch = new Sketch();
        string tree = sketch.Block(200, 200, 1);
        for (int i = 1; i <= 150; i++)
        {
            tree = sketch.Boolean("DIFFERENCE", tree, sketch.Block(i, 151 - i, 1));
        }

        var stop = Assert.Throws<MeshLimitException>(() => sketch.ShapeOf(tree, new MeshOptions { MaxWork = 500_000 }));

        Assert.Equal(MeshLimit.Work, stop.Limit);
    }

    /// <summary>The function draws a model of some size, and returns the volume of all its shapes.</summary>
    private static void AssertLinear(int size, Func<Sketch, int, double> draw)
    {
        var small = new Sketch();
        draw(small, size);
        var large = new Sketch();
        double volume = draw(large, Growth * size);

        List<Shape> shapes = large.Shapes(new MeshOptions { MaxWork = MaxGrowthOfWork * small.WorkOfWalls() });

        Assert.Empty(shapes.SelectMany(shape => shape.Problems));
        Assert.Equal(volume, shapes.Sum(shape => shape.Volume!.Value), 1e-4);
    }
}
