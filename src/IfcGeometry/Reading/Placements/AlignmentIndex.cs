using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// Finds the alignment that a curve belongs to, whose placement the curve's coordinates are relative to.
/// </summary>
internal sealed class AlignmentIndex
{
    private readonly Dictionary<IfcCurve, IfcProduct> _owners = [];

    /// <param name="model">The core view.</param>
    public AlignmentIndex(StepModel model)
    {
        // The first owner of a curve counts: an alignment before its layouts, and both before one that builds on it.
        IfcProduct[] products = [.. model.All<IfcLinearPositioningElement>(), .. model.All<IfcLinearElement>()];
        foreach (IfcProduct product in products)
        {
            Add(product, levels: 1);
        }

        foreach (IfcProduct product in products)
        {
            Add(product, ShapeContext.MaxNesting);
        }
    }

    /// <summary>
    /// The placement of the alignment that has the curve, or one that it is built on. Null if there is none.
    /// </summary>
    public IfcObjectPlacement? PlacementOf(IfcCurve curve)
    {
        foreach (IfcCurve candidate in WithBases(curve, ShapeContext.MaxNesting))
        {
            if (_owners.TryGetValue(candidate, out IfcProduct? owner))
            {
                return owner.ObjectPlacement;
            }
        }

        return null;
    }

    /// <summary>A curve, the one that it is built on, and so on.</summary>
    private static IEnumerable<IfcCurve> WithBases(IfcCurve curve, int levels)
    {
        IfcCurve? current = curve;
        for (int level = 0; current is not null && level < levels; level++)
        {
            yield return current;
            current = current switch
            {
                IfcGradientCurve gradient => gradient.BaseCurve,
                IfcSegmentedReferenceCurve canted => canted.BaseCurve,
                IfcOffsetCurveByDistances offset => offset.BasisCurve,
                IfcTrimmedCurve trimmed => trimmed.BasisCurve,
                _ => null,
            };
        }
    }

    private void Add(IfcProduct product, int levels)
    {
        try
        {
            foreach (IfcRepresentation representation in product.Representation?.Representations ?? [])
            {
                foreach (
                    IfcCurve curve in representation
                        .Items.OfType<IfcCurve>()
                        .SelectMany(item => WithBases(item, levels))
                )
                {
                    _owners.TryAdd(curve, product);
                }
            }
        }
        catch (StepAttributeException)
        {
            // The product's own shape reports this. It must not cost the products along other alignments theirs.
        }
    }
}
