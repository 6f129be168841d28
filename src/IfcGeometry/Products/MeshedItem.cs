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

    /// <summary>Every call gives the same object.</summary>
    public Mesh ToMesh(WorkMeter work)
    {
        if (_mesh is null)
        {
            Interlocked.CompareExchange(ref _mesh, new Mesh(this, solid.Triangulated(work)), null);
        }

        return _mesh;
    }

    public MeshedItem With(Solid other) => other == solid ? this : new MeshedItem(other, metres, palette, remarks);
}
