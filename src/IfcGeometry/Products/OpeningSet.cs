using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Products;

/// <summary>One solid of an opening.</summary>
/// <param name="Opening">The opening.</param>
/// <param name="Placement">From the opening's frame to world coordinates.</param>
/// <param name="Placed">The item, and where it lies in that frame.</param>
/// <param name="Item">What reading the item gave.</param>
internal sealed record OpeningSolid(
    IfcFeatureElementSubtraction Opening,
    Transform3d Placement,
    PlacedItem Placed,
    MeshedItem Item
);

/// <summary>
/// The openings of one element, read once and found by their boxes. The parts of a whole share its set, on any number
/// of threads.
/// </summary>
internal sealed class OpeningSet : IDisposable
{
    private readonly BoxIndex _index;

    public OpeningSet(List<OpeningSolid> solids, Remarks remarks, int expectedQueries)
    {
        Solids = solids;
        Remarks = remarks;
        _index = new BoxIndex([.. solids.Select(WorldBoxOf)], expectedQueries);
    }

    public List<OpeningSolid> Solids { get; }

    /// <summary>What concerns no solid in particular, such as an opening that could not be read.</summary>
    public Remarks Remarks { get; }

    /// <summary>Adds the solids that may reach into a box in world coordinates.</summary>
    public void AddNear(in Bounds3d box, List<OpeningSolid> near, WorkMeter work)
    {
        foreach (int solid in _index.Find(box, work))
        {
            near.Add(Solids[solid]);
        }
    }

    public void Dispose() => _index.Dispose();

    private static Bounds3d WorldBoxOf(OpeningSolid solid) =>
        solid.Item.Solid.Bounds.LooselyAfter(solid.Placement * solid.Placed.Transform);
}
