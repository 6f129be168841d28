using System.Collections.Concurrent;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;

namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// The curves that things are placed along, each read once for a whole model. Any number of threads may use it.
/// </summary>
internal sealed class CurveCache
{
    private readonly ConcurrentDictionary<IfcCurve, (Curve Curve, Remarks Remarks)> _curves = new();

    // No lock is held while reading: threads that meet in a cycle of curves would wait for each other.
    public Curve Read(IfcCurve curve, ShapeContext context)
    {
        if (!_curves.TryGetValue(curve, out (Curve Curve, Remarks Remarks) entry))
        {
            RemarkMark mark = context.Mark();
            Curve read = CurveReader.ReadAfresh(curve, context);
            entry = _curves.GetOrAdd(curve, (read, context.TakeSince(mark, curve)));
        }

        context.Repeat(entry.Remarks);
        return entry.Curve;
    }
}
