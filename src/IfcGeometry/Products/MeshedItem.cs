using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>All that reading one item gave. An item that failed has an empty solid and a problem.</summary>
internal sealed class MeshedItem(Solid solid, double metres, FacePalette? palette, ShapeProblem[] problems)
{
    /// <summary>Each corner of a prism gives two triangles on a side, and about one on each end.</summary>
    private const int TrianglesPerPrismCorner = 4;

    private Mesh? _mesh;

    public Solid Solid => solid;

    public double Metres => metres;

    public FacePalette? Palette => palette;

    public ShapeProblem[] Problems => problems;

    /// <summary>About the number of triangles, without making a prism's.</summary>
    public int EstimatedTriangles =>
        solid.Prism is { } prism
            ? TrianglesPerPrismCorner * prism.Regions.Sum(region => region.Loops.Sum(loop => loop.Length))
            : solid.Mesh.Triangles.Count;

    public Mesh Mesh => _mesh ?? LazyInitializer.EnsureInitialized(ref _mesh, () => new Mesh(this));

    public MeshedItem With(Solid other) => other == solid ? this : new MeshedItem(other, metres, palette, problems);
}
