using IfcCodegen.Core;
using IfcCodegen.Geometry;

namespace IfcCodegen.Buildings.Tests;

/// <summary>A new model with one storey, three metres up.</summary>
internal sealed class Plot : IDisposable
{
    public const double Level = 3;

    public static readonly DateTimeOffset Time = new(2020, 2, 3, 4, 5, 6, TimeSpan.Zero);

    /// <summary>A tetrahedron with legs of 1, 2 and 3 m, and so of one cubic metre.</summary>
    public static readonly (double X, double Y, double Z)[] Points = [(0, 0, 0), (1, 0, 0), (0, 2, 0), (0, 0, 3)];

    public static readonly (int A, int B, int C)[] Triangles = [(0, 2, 1), (0, 1, 3), (1, 2, 3), (2, 0, 3)];

    public Plot(string release, LengthUnit unit = LengthUnit.Metre, string? seed = null)
    {
        Model = StepModel.Create(Releases.Named(release));
        if (seed is not null)
        {
            Model.MakeRepeatable(seed, Time);
        }

        var site = Model.AddProject<IfcProject>("Project", unit).AddSite<IfcSite>("Site");
        Storey = site.AddBuilding<IfcBuilding>("Building").AddStorey<IfcBuildingStorey>("First floor", Level);
    }

    public StepModel Model { get; }

    public StepModel Core => Model.View(CoreSchema.Instance);

    public IfcBuildingStorey Storey { get; }

    public static byte[] BytesOf(StepModel model)
    {
        using var stream = new MemoryStream();
        model.Save(stream);
        return stream.ToArray();
    }

    public static void AssertShape(StepEntity product, double volume, Vector3d min, Vector3d max)
    {
        const double Tolerance = 1e-6;
        Shape shape = product.GetShape();
        Assert.Equal(volume, shape.Volume!.Value, Tolerance);
        Assert.True((shape.Bounds.Min - min).Length < Tolerance, $"{product} starts at {shape.Bounds.Min}.");
        Assert.True((shape.Bounds.Max - max).Length < Tolerance, $"{product} ends at {shape.Bounds.Max}.");
    }

    public IfcWall AddWall() => Storey.AddWall<IfcWall>("Wall", (0, 0), (5, 0), height: 2.5, thickness: 0.2);

    public void AssertValid()
    {
        using var saved = StepModel.Open(BytesOf(Model), Model.Schema);
        Assert.Equal("", string.Join('\n', saved.Validate().Findings));
    }

    public void Dispose() => Model.Dispose();
}
