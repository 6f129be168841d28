using Cell = (int X, int Y, int Z);

namespace IfcCodegen.Geometry.Tests.Products;

/// <summary>Several solids in one shell, whose faces are turned any way.</summary>
public sealed class TouchingSolidTests
{
    private static readonly int[][] CubeFaces =
    [
        [0, 2, 3, 1],
        [4, 5, 7, 6],
        [0, 1, 5, 4],
        [2, 6, 7, 3],
        [0, 4, 6, 2],
        [1, 3, 7, 5],
    ];

    [Theory]
    [InlineData(1, 0, 0)]
    [InlineData(1, 1, 0)]
    [InlineData(1, 1, 1)]
    public void A_neighbour_that_is_inside_out_is_turned_whether_it_shares_a_face_an_edge_or_a_corner(
        int x,
        int y,
        int z
    )
    {
        Shape shape = ShapeOf([.. FacesOf((0, 0, 0)), .. FacesOf((x, y, z)).Select(Reversed)]);

        ShapeAssert.Solid(2, shape);
        Assert.Equal(ShapeNoteKind.Repair, Assert.Single(shape.Notes).Kind);
    }

    [Fact]
    public void Stacked_solids_that_are_right_get_no_note()
    {
        Shape shape = ShapeOf([.. FacesOf((0, 0, 0)), .. FacesOf((0, 0, 1)), .. FacesOf((1, 0, 0))]);

        ShapeAssert.Solid(3, shape);
        Assert.Empty(shape.Notes);
    }

    [Fact]
    public void A_solid_that_is_listed_twice_does_not_cancel_itself() =>
        ShapeAssert.Solid(2, ShapeOf([.. FacesOf((0, 0, 0)), .. FacesOf((0, 0, 0))]));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Any_heap_of_cubes_has_their_volume(bool turnsWholeCubes)
    {
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            HashSet<Cell> cells =
            [
                .. Enumerable.Range(0, 9).Select(_ => (random.Next(3), random.Next(2), random.Next(3))),
            ];
            List<Cell[]> faces = [];
            foreach (Cell cell in cells)
            {
                bool isInsideOut = random.Next(2) == 0;
                foreach (Cell[] face in FacesOf(cell))
                {
                    // The corner that a face starts at decides its diagonal, so shared faces differ in theirs.
                    int start = random.Next(4);
                    Cell[] rotated = [.. face[start..], .. face[..start]];
                    bool isTurned = turnsWholeCubes ? isInsideOut : random.Next(2) == 0;
                    faces.Add(isTurned ? Reversed(rotated) : rotated);
                }
            }

            Shape shape = ShapeOf(faces);

            Assert.True(
                shape.Volume is { } volume && Math.Abs(volume - cells.Count) < 1e-9,
                $"seed {seed}: {shape.Volume}"
            );
        }
    }

    private static Cell[] Reversed(Cell[] face) => [.. Enumerable.Reverse(face)];

    private static IEnumerable<Cell[]> FacesOf(Cell cell)
    {
        Cell Corner(int bits) => (cell.X + (bits & 1), cell.Y + ((bits >> 1) & 1), cell.Z + (bits >> 2));
        return CubeFaces.Select(face => Array.ConvertAll(face, Corner));
    }

    /// <summary>One closed shell, in which all faces at a point share its instance.</summary>
    private static Shape ShapeOf(List<Cell[]> faces)
    {
        var sketch = new Sketch();
        Dictionary<Cell, string> points = faces
            .SelectMany(face => face)
            .Distinct()
            .ToDictionary(corner => corner, corner => sketch.Point(corner.X, corner.Y, corner.Z));
        string[] references = [.. faces.Select(face => sketch.Face(Array.ConvertAll(face, corner => points[corner])))];
        return sketch.ShapeOf(sketch.Add($"IFCFACETEDBREP({sketch.Shell(references)})"));
    }
}
