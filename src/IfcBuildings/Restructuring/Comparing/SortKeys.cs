using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>
/// Gives each value a number that rounding hardly changes, so that sorting brings the equal members of two sets side by
/// side. A hash would not do, as two numbers that are all but equal may round apart. Each key is a weighted mean of its
/// parts' keys, with weights of one at most, so it differs no more than they do.
/// </summary>
internal sealed class SortKeys(ComparedModel side)
{
    /// <summary>The keys of values that count as equal differ by no more than this.</summary>
    public const double MaxDifference = 2 * Rounding.MaxInGeometry;

    /// <summary>The multiples of the golden ratio, less their whole part, are spread evenly and never repeat.</summary>
    private const double GoldenRatio = 1.618033988749895;

    private readonly Dictionary<StepEntity, double> _known = [];

    public double Of(StepValue value, bool isGeometry) =>
        value.Kind switch
        {
            // The inverse hyperbolic sine turns a relative difference into an absolute one.
            StepValueKind.Integer or StepValueKind.Real => isGeometry ? value.AsReal() : Math.Asinh(value.AsReal()),
            StepValueKind.String or StepValueKind.Enumeration => OfText(value.AsString()),
            StepValueKind.Entity => OfRecord(value.AsEntity()),
            StepValueKind.Aggregate => OfAggregate(value, isGeometry),
            _ => 0,
        };

    private static double OfText(string text) => text.GetHashCode(StringComparison.Ordinal) / (double)int.MaxValue;

    private double OfAggregate(StepValue aggregate, bool isGeometry)
    {
        bool isOrdered = aggregate.Type?.Kind is not (ExpressTypeKind.Set or ExpressTypeKind.Bag);
        double sum = 0;
        for (int i = 0; i < aggregate.Count; i++)
        {
            // The lists of records are left unweighted, as some of them are compared as sets.
            StepValue element = aggregate[i];
            double weight = isOrdered && element.Kind != StepValueKind.Entity ? (i + 1) * GoldenRatio % 1 : 1;
            sum += weight * Of(element, isGeometry);
        }

        return sum / Math.Max(1, aggregate.Count);
    }

    private double OfRecord(StepEntity record)
    {
        if (record.Kind().IsObject)
        {
            return OfText(record.TextOf("GlobalId") ?? "");
        }

        if (!_known.TryGetValue(record, out double key))
        {
            // A faulty record that leads back to itself meets this zero.
            _known[record] = 0;
            key = DeepStack.Run(() => MeanOfAttributes(record));
            _known[record] = key;
        }

        return key;
    }

    private double MeanOfAttributes(StepEntity record)
    {
        bool isGeometry = Rounding.IsGeometry(record.Kind());
        return side.AttributesOf(record).Values.Select(value => Of(value, isGeometry)).DefaultIfEmpty().Average();
    }
}
