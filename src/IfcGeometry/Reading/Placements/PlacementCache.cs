using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// Follows chains of object placements, and reads each placement that another is relative to once for a whole model.
/// Any number of threads may use it.
/// </summary>
internal sealed class PlacementCache
{
    private const int StepsPerLink = 30;

    /// <summary>Most climbs end after a link or two. A cycle never ends, so it is found beyond these too.</summary>
    private const int LinksBeforeCycleTest = 8;

    private static readonly Placed World = new(Transform3d.Identity, null, null);

    private readonly ConcurrentDictionary<IfcObjectPlacement, Placed> _parents = new();
    private AlignmentIndex? _alignments;

    /// <summary>The map to the project's coordinates.</summary>
    public Transform3d Read(IfcObjectPlacement placement, ShapeContext context)
    {
        (Transform3d own, IfcObjectPlacement? parent) = ReadLink(placement, context);
        if (parent is null)
        {
            return own;
        }

        if (!_parents.TryGetValue(parent, out Placed? placed))
        {
            placed = ReadChain(parent, context);
        }

        placed.Failure?.Throw();
        for (RemarkChain? chain = placed.Remarks; chain is not null; chain = chain.Outer)
        {
            context.Repeat(chain.Own);
        }

        return placed.Transform * own;
    }

    /// <summary>
    /// Climbs to the world or to a known placement, and then records every placement on the way back down.
    /// </summary>
    private Placed ReadChain(IfcObjectPlacement start, ShapeContext context)
    {
        List<Link> links = [];
        Placed placed = Climb(start, links, context);
        for (int i = links.Count - 1; i >= 0; i--)
        {
            Link link = links[i];
            RemarkChain? remarks = link.Remarks.Count > 0 ? new(link.Remarks, placed.Remarks) : placed.Remarks;
            placed = placed with { Transform = placed.Transform * link.Own, Remarks = remarks };
            _parents.TryAdd(link.Placement, placed);
        }

        return placed;
    }

    /// <summary>
    /// Lists the placements from one upwards that are not yet known, and returns what lies above them.
    /// </summary>
    private Placed Climb(IfcObjectPlacement start, List<Link> links, ShapeContext context)
    {
        Dictionary<IfcObjectPlacement, int>? indexOf = null;
        IfcObjectPlacement? current = start;
        while (current is not null)
        {
            if (_parents.TryGetValue(current, out Placed? known))
            {
                return known;
            }

            if (links.Count >= LinksBeforeCycleTest)
            {
                indexOf ??= [];
                if (indexOf.TryGetValue(current, out int startOfCycle))
                {
                    return FailedAsCycle(links.Skip(startOfCycle));
                }

                indexOf.Add(current, links.Count);
            }

            RemarkMark mark = context.Mark();
            try
            {
                (Transform3d own, IfcObjectPlacement? parent) = ReadLink(current, context);
                links.Add(new Link(current, own, context.TakeSince(mark, current)));
                current = parent;
            }
            catch (Exception exception) when (exception is GeometryException or StepAttributeException)
            {
                context.DiscardSince(mark);
                return Failed(exception);
            }
        }

        return World;
    }

    /// <summary>The least id is named, so the message does not depend on where a thread entered it.</summary>
    private static Placed FailedAsCycle(IEnumerable<Link> cycle)
    {
        IfcObjectPlacement? named = cycle.Select(link => link.Placement).MinBy(member => member.InstanceId);
        return Failed(new GeometryException("It is placed relative to itself.", named));
    }

    private static Placed Failed(Exception exception) =>
        World with
        {
            Failure = ExceptionDispatchInfo.Capture(exception),
        };

    /// <summary>One placement of a chain, and the one that it is relative to.</summary>
    private (Transform3d Own, IfcObjectPlacement? Parent) ReadLink(IfcObjectPlacement placement, ShapeContext context)
    {
        context.Work.Charge(StepsPerLink);
        if (placement is IfcLocalPlacement local && FrameRecords.TryReadRelative(local, out Transform3d own))
        {
            return (own, local.PlacementRelTo);
        }

        return ReadAnyLink(placement, context);
    }

    private (Transform3d Own, IfcObjectPlacement? Parent) ReadAnyLink(
        IfcObjectPlacement placement,
        ShapeContext context
    )
    {
        return placement switch
        {
            IfcLocalPlacement local => (PlacementReader.Read(local.RelativePlacement, context), local.PlacementRelTo),
            IfcGridPlacement grid => (
                GridPlacementReader.Read(grid, context),
                GridPlacementReader.PlacementOfGrid(grid)
            ),
            IfcLinearPlacement linear => (
                PlacementReader.Read(linear.RelativePlacement, context),
                linear.PlacementRelTo ?? PlacementOfAlignment(linear)
            ),
            _ => throw new GeometryException("This kind of placement is not supported.", placement),
        };
    }

    /// <summary>
    /// A linear placement that names no other is relative to the alignment whose curve it lies along.
    /// </summary>
    private IfcObjectPlacement? PlacementOfAlignment(IfcLinearPlacement placement)
    {
        if (
            placement.RelativePlacement.Location is not IfcPointByDistanceExpression point
            || placement.Model is not { } model
        )
        {
            return null;
        }

        _alignments ??= new AlignmentIndex(model);
        IfcObjectPlacement? ofAlignment = _alignments.PlacementOf(point.BasisCurve);

        // An alignment may be placed along its own curve.
        return ofAlignment == placement ? null : ofAlignment;
    }

    private sealed record Link(IfcObjectPlacement Placement, Transform3d Own, Remarks Remarks);

    /// <summary>The remarks of the placements in a chain that have any, innermost first.</summary>
    private sealed record RemarkChain(Remarks Own, RemarkChain? Outer);

    /// <summary>
    /// The outcome of a whole chain. A failure is kept too, or each product on a broken chain would climb it.
    /// </summary>
    private sealed record Placed(Transform3d Transform, RemarkChain? Remarks, ExceptionDispatchInfo? Failure);
}
