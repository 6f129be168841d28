using System.Runtime.InteropServices;
using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// A solid and the operations that follow it, one after another. A pass over the solid for each would take time by the
/// square of their number, so they wait and are made together.
/// </summary>
/// <remarks>
/// A point is in the result if the last operand that holds it was added. So the result is the first solid less all
/// cuts, united with each added solid less the cuts that come after it.
/// </remarks>
internal sealed class BooleanChain(Solid start, ShapeContext context)
{
    /// <summary>
    /// So many times, a change between cutting and adding first evaluates what is waiting. That spares short chains
    /// from uniting solids that the same cut has left with flush faces.
    /// </summary>
    private const int MaxEarlyEvaluations = 8;

    private readonly List<Cutter> _cutters = [];
    private readonly List<ClippingPlane> _planes = [];
    private readonly List<Addition> _additions = [];
    private Solid _solid = start;
    private Bounds3d _boundsOfAdditions = Bounds3d.Empty;

    /// <summary>The latest operation, which a cut that fails names as its host.</summary>
    private IfcBooleanResult? _latest;
    private int _earlyEvaluations;
    private int _planesCutAtOnce;

    private bool HasCutsWaiting => _cutters.Count > 0 || _planes.Count > 0;

    /// <summary>Appends an operation with a solid.</summary>
    public void Combine(IfcBooleanResult operation, Cutter operand)
    {
        switch (operation.Operator)
        {
            case IfcBooleanOperator.DIFFERENCE:
                EvaluateEarlyIf(_additions.Count > 0);
                _cutters.Add(operand);
                break;
            case IfcBooleanOperator.UNION:
                Add(operand);
                break;
            default:
                _solid = SolidBooleans.Intersect(Evaluate(), operand, context);
                break;
        }

        _latest = operation;
    }

    /// <summary>Appends a difference or an intersection with a half-space.</summary>
    public void Cut(IfcBooleanResult operation, StepEntity source, HalfSpace halfSpace)
    {
        EvaluateEarlyIf(_additions.Count > 0);
        Solid extent = Extent();
        if (extent.IsEmpty)
        {
            return;
        }

        if (!halfSpace.IsPlainFor(extent))
        {
            Combine(operation, new Cutter(source, halfSpace.Around(extent)));
            return;
        }

        ClippingPlane plane = halfSpace.Plane(keepsInside: operation.Operator == IfcBooleanOperator.INTERSECTION);
        if (_additions.Count > 0 || _planesCutAtOnce >= SolidBooleans.MaxPlanesOneByOne)
        {
            _planes.Add(plane);
            return;
        }

        // This may come before the cuts that are waiting: the order of differences does not matter.
        _solid = SolidBooleans.Clip(_solid, plane, context);
        _planesCutAtOnce++;
    }

    /// <summary>Makes the operations that are waiting, and returns the value of the chain so far.</summary>
    public Solid Evaluate()
    {
        Solid result = SolidBooleans.Clip(_solid, CollectionsMarshal.AsSpan(_planes), context);
        if (_cutters.Count > 0)
        {
            result = Subtraction.Apply(result, _latest!, _cutters, context);
        }

        if (_additions.Count > 0)
        {
            result = SolidBooleans.Unite(result, AdditionsAfterTheirCuts(), context);
        }

        _solid = result;
        _cutters.Clear();
        _planes.Clear();
        _additions.Clear();
        _boundsOfAdditions = Bounds3d.Empty;
        return result;
    }

    private void Add(Cutter operand)
    {
        // A union with an open operand may fail. It is made at once, so that a failure costs that operation alone.
        if (operand.Solid.Prism is null && !MeshMeasures.IsClosed(operand.Solid.Triangulated(context.Work)))
        {
            _solid = SolidBooleans.Unite(Evaluate(), [operand], context);
            return;
        }

        EvaluateEarlyIf(HasCutsWaiting);
        _additions.Add(new Addition(operand, _cutters.Count, _planes.Count));
        _boundsOfAdditions = _boundsOfAdditions.Including(operand.Solid.Bounds);
    }

    private void EvaluateEarlyIf(bool changesKind)
    {
        if (changesKind && _earlyEvaluations < MaxEarlyEvaluations)
        {
            _earlyEvaluations++;
            Evaluate();
        }
    }

    /// <summary>A solid whose box holds the value of the chain.</summary>
    private Solid Extent()
    {
        if (_boundsOfAdditions.IsEmpty)
        {
            return _solid;
        }

        return new Solid(Prism.Around(_solid.Bounds.Including(_boundsOfAdditions), margin: 0));
    }

    private List<Cutter> AdditionsAfterTheirCuts()
    {
        using var index = new BoxIndex([.. _cutters.Select(cutter => cutter.Solid.Bounds)], _additions.Count);
        var added = new List<Cutter>(_additions.Count);
        foreach ((Cutter operand, int firstCutter, int firstPlane) in _additions)
        {
            Solid rest = SolidBooleans.Clip(operand.Solid, CollectionsMarshal.AsSpan(_planes)[firstPlane..], context);
            List<Cutter> later = [];
            foreach (int cutter in index.Find(rest.Bounds, context.Work))
            {
                if (cutter >= firstCutter)
                {
                    later.Add(_cutters[cutter]);
                }
            }

            rest = Subtraction.Apply(rest, operand.Source, later, context);
            if (!rest.IsEmpty)
            {
                added.Add(operand with { Solid = rest });
            }
        }

        return added;
    }

    /// <summary>An added solid, and where the cuts that come after it start in their lists.</summary>
    private readonly record struct Addition(Cutter Operand, int FirstCutter, int FirstPlane);
}
