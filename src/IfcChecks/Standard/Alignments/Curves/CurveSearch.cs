using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Curves;

/// <summary>
/// Finds the composite curves that representations refer to, however indirectly. One search gives each curve once,
/// also where alignments share it.
/// </summary>
internal sealed class CurveSearch(CancellationToken cancellation)
{
    private readonly HashSet<StepEntity> _seen = [];

    public List<IfcCompositeCurve> NewCurvesOf(IEnumerable<IfcRepresentation> representations)
    {
        List<IfcCompositeCurve> curves = [];
        Queue<StepValue> pending = new(representations.Select(shape => shape.GetValue(nameof(shape.Items))));
        while (pending.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            StepValue value = pending.Dequeue();
            IReadOnlyList<StepValue> parts = value.Kind switch
            {
                StepValueKind.Aggregate => value.AsList(),
                StepValueKind.Entity => Visit(value.AsEntity(), curves),
                _ => [],
            };
            foreach (StepValue part in parts)
            {
                pending.Enqueue(part);
            }
        }

        return curves;
    }

    /// <returns>The values to search next.</returns>
    private IReadOnlyList<StepValue> Visit(StepEntity instance, List<IfcCompositeCurve> curves)
    {
        bool isNew = _seen.Add(instance);
        if (!isNew)
        {
            return [];
        }

        if (instance.As<IfcCompositeCurve>() is { } curve)
        {
            curves.Add(curve);
        }

        return instance.RecordValues;
    }
}
