using Cell = (int X, int Y, int Z);

namespace IfcCodegen.Geometry.Tests.Products;

/// <summary>Chains that are long enough for their operations to wait and be made together.</summary>
public sealed class BooleanChainTests
{
    [Fact]
    public void Cuts_unions_and_half_spaces_in_any_order_leave_the_cells_that_they_would_one_by_one()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            var sketch = new Sketch();
            (string tree, HashSet<Cell> cells) = RandomBlock(sketch, random);
            for (int step = 0; step < 60; step++)
            {
                (string block, HashSet<Cell> blockCells) = RandomBlock(sketch, random);
                int choice = random.Next(10);
                if (choice < 5)
                {
                    tree = sketch.Boolean("UNION", tree, block);
                    cells.UnionWith(blockCells);
                }
                else if (choice < 9)
                {
                    tree = sketch.Boolean("DIFFERENCE", tree, block);
                    cells.ExceptWith(blockCells);
                }
                else
                {
                    int height = random.Next(2, 5);
                    tree = sketch.Boolean("DIFFERENCE", tree, sketch.HalfSpaceAbove(new(0, 0, height), Vector3d.UnitZ));
                    cells.RemoveWhere(cell => cell.Z >= height);
                }
            }

            ShapeAssert.Solid(cells.Count, sketch.ShapeOf(tree));
        }
    }

    [Fact]
    public void Hundreds_of_planes_through_one_point_leave_a_pyramid()
    {
        const int Sides = 300;
        var sketch = new Sketch();
        string tree = sketch.Block(4, 4, 4, sketch.Frame(-2, -2, 0));
        for (int side = 0; side < Sides; side++)
        {
            (double sin, double cos) = Math.SinCos(Math.Tau * side / Sides);
            tree = sketch.Boolean("DIFFERENCE", tree, sketch.HalfSpaceAbove(Vector3d.UnitZ, new(cos, sin, 1)));
        }

        Shape shape = sketch.ShapeOf(tree);

        Assert.Empty(shape.Problems);
        Assert.Equal(Sides * Math.Tan(Math.PI / Sides) / 3, shape.Volume!.Value, 1e-4);
    }

    [Fact]
    public void Many_planes_that_leave_nothing_say_so()
    {
        var sketch = new Sketch();
        string tree = sketch.Block(1, 1, 100);
        for (int height = 99; height >= -1; height--)
        {
            tree = sketch.Boolean("DIFFERENCE", tree, sketch.HalfSpaceAbove(new(0, 0, height), Vector3d.UnitZ));
        }

        ShapeAssert.Problem(tree, "leave nothing", sketch.ShapeOf(tree));
    }

    private static (string Block, HashSet<Cell> Cells) RandomBlock(Sketch sketch, Random random)
    {
        Cell corner = (random.Next(4), random.Next(4), random.Next(4));
        Cell size = (random.Next(1, 4), random.Next(1, 4), random.Next(1, 4));
        string block = sketch.Block(size.X, size.Y, size.Z, sketch.Frame(corner.X, corner.Y, corner.Z));
        return (block, Booleans.Solids.Cells(corner, size));
    }
}
