using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Geometry.Products;

/// <summary>All that reading one item gave. An item that failed has an empty solid and a problem.</summary>
internal sealed class MeshedItem(Solid solid, double metres, FacePalette? palette, Remarks remarks)
{
    private Mesh? _mesh;

    public Solid Solid => solid;

    public double Metres => metres;

    public FacePalette? Palette => palette;

    public Remarks Remarks => remarks;

    public int EstimatedTriangles => solid.EstimatedTriangles;

    public Mesh Mesh => _mesh ?? LazyInitializer.EnsureInitialized(ref _mesh, () => new Mesh(this));

    public MeshedItem With(Solid other) => other == solid ? this : new MeshedItem(other, metres, palette, remarks);
}
