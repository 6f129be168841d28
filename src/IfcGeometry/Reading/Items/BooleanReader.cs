using IfcCodegen.Core;
using IfcCodegen.Geometry.Booleans;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// Evaluates a CSG tree. A result that the tree uses twice is computed once, and a run of differences or of unions is
/// one operation.
/// </summary>
internal sealed class BooleanReader(ShapeContext context, FacePalette? palette)
{
    /// <summary>The most triangles in a result. Operands that are used twice can double it at each step.</summary>
    public const int MaxTriangles = 5_000_000;

    /// <summary>How far <see cref="_room"/> reaches beyond the tree's operands, as a multiple of their size.</summary>
    private const double RoomMarginRatio = 20;

    private readonly BooleanTree _tree = new(context);

    /// <summary>A large box that stands for all of space, once a half-space is needed as a solid of its own.</summary>
    private Solid? _room;

    /// <param name="root">An IfcBooleanResult or an IfcCsgSolid.</param>
    public Solid Read(IfcRepresentationItem root)
    {
        IfcRepresentationItem top = BooleanTree.Unwrapped(root);
        if (top is IfcBooleanResult result)
        {
            foreach (BooleanNode node in _tree.OperandsFirst(result))
            {
                context.Cancellation.ThrowIfCancellationRequested();
                Evaluate(node);
            }
        }

        Solid solid = SolidOf(top);
        if (IsUnbounded(solid))
        {
            throw new GeometryException("Its half-spaces leave it without an end.", root);
        }

        return solid;
    }

    /// <summary>
    /// Whether the operands of a commutative operation are better taken in the other order: a half-space is cheapest as
    /// the second, and a run of unions is only found through the first.
    /// </summary>
    private static bool IsBetterSwapped(IfcBooleanOperator operation, BooleanNode node) =>
        operation switch
        {
            IfcBooleanOperator.INTERSECTION => node.First is IfcHalfSpaceSolid && node.Second is not null,
            IfcBooleanOperator.UNION => node.First is not (IfcBooleanResult or IfcHalfSpaceSolid)
                && node.Second is IfcBooleanResult,
            _ => false,
        };

    // A half-space is cut off a margin outside the room, so what is left of that cut shows beyond the room's box.
    private bool IsUnbounded(Solid solid) =>
        _room is not null && !solid.IsEmpty && _room.Bounds.Including(solid.Bounds) != _room.Bounds;

    private void Evaluate(BooleanNode node)
    {
        IfcBooleanOperator operation = node.Result.Operator;
        bool isSwapped = IsBetterSwapped(operation, node);
        IfcRepresentationItem first = isSwapped ? node.Second! : node.First!;
        IfcRepresentationItem? second = isSwapped ? node.First : node.Second;
        Begin(node, operation, first);
        if (second is null)
        {
            return;
        }

        try
        {
            Apply(node, operation, second);
        }
        catch (Exception exception) when (ProblemLog.IsLocal(exception))
        {
            context.Report(node.Result, exception, "The operation is left out.");
        }
    }

    /// <summary>
    /// Gives a node its first operand's value. If that is the same operation, the node continues its run.
    /// </summary>
    private void Begin(BooleanNode node, IfcBooleanOperator operation, IfcRepresentationItem first)
    {
        BooleanNode? earlier = first is IfcBooleanResult result ? _tree[result] : null;
        if (earlier is { UsesLeft: 1 } && earlier.Result.Operator == operation)
        {
            node.Solid = earlier.Solid;
            node.Waiting = earlier.Waiting;
            earlier.Solid = null;
            earlier.Waiting = null;
        }
        else
        {
            node.Solid = SolidOf(first);
        }
    }

    private void Apply(BooleanNode node, IfcBooleanOperator operation, IfcRepresentationItem second)
    {
        if (second is not IfcHalfSpaceSolid halfSpaceSolid || operation == IfcBooleanOperator.UNION)
        {
            Combine(node, operation, second, SolidOf(second));
            return;
        }

        // Clipping may come before the cuts that are still waiting: the order of differences does not matter.
        Solid host = node.Solid!;
        var halfSpace = new HalfSpace(halfSpaceSolid, context);
        if (halfSpace.IsPlainFor(host))
        {
            node.Solid = halfSpace.Clip(host, keepsInside: operation == IfcBooleanOperator.INTERSECTION);
        }
        else
        {
            Combine(node, operation, second, halfSpace.Around(host));
        }
    }

    private void Combine(BooleanNode node, IfcBooleanOperator operation, IfcRepresentationItem source, Solid operand)
    {
        // A union with an open operand may fail. It is made at once, so that a failure costs that operation alone.
        bool canWait =
            operation == IfcBooleanOperator.DIFFERENCE
            || (operation == IfcBooleanOperator.UNION && MeshMeasures.IsClosed(operand.Mesh));
        if (canWait)
        {
            node.Waiting ??= [];
            node.Waiting.Add(new Cutter(source, operand));
            return;
        }

        TriangleMesh host = node.Solid!.Mesh;
        double coincidence = context.Tolerance.Coincidence;
        TriangleMesh combined =
            operation == IfcBooleanOperator.UNION
                ? MeshBoolean.Union([host, operand.Mesh], coincidence, context.Cancellation)
                : MeshBoolean.Intersect(host, operand.Mesh, coincidence, context.Cancellation);
        node.Solid = new Solid(combined);
    }

    private Solid SolidOf(IfcRepresentationItem operand)
    {
        switch (operand)
        {
            case IfcBooleanResult result:
                return TakeValue(_tree[result]);
            case IfcHalfSpaceSolid halfSpaceSolid:
                var halfSpace = new HalfSpace(halfSpaceSolid, context);
                _room ??= RoomForTheTree();
                return halfSpace.Around(_room);
            default:
                return ItemReader.Read(operand, context, palette);
        }
    }

    private Solid TakeValue(BooleanNode node)
    {
        Solid solid = WithWaitingOperands(node);
        node.UsesLeft--;
        node.Solid = node.UsesLeft > 0 ? solid : null;
        node.Waiting = null;
        if (solid.Prism is null && solid.Mesh.Triangles.Count > MaxTriangles)
        {
            throw new GeometryException(
                FormattableString.Invariant($"It has more than {MaxTriangles:N0} triangles."),
                node.Result
            );
        }

        return solid;
    }

    private Solid WithWaitingOperands(BooleanNode node)
    {
        Solid host = node.Solid!;
        if (node.Waiting is null)
        {
            return host;
        }

        if (node.Result.Operator == IfcBooleanOperator.DIFFERENCE)
        {
            return Subtraction.Apply(host, node.Result, node.Waiting, context);
        }

        List<TriangleMesh> operands = [host.Mesh, .. node.Waiting.Select(added => added.Solid.Mesh)];
        return new Solid(MeshBoolean.Union(operands, context.Tolerance.Coincidence, context.Cancellation));
    }

    private Solid RoomForTheTree()
    {
        Bounds3d extent = Bounds3d.Empty;
        foreach (IfcRepresentationItem leaf in _tree.Leaves())
        {
            extent = leaf is IfcHalfSpaceSolid halfSpace
                ? extent.Including(new HalfSpace(halfSpace, context).Origin)
                : extent.Including(ItemReader.Read(leaf, context).Bounds);
        }

        double oneMetre = 1 / context.Metres;
        double size = Math.Max(extent.Size.Length, oneMetre);
        return new Solid(Prism.Around(extent, RoomMarginRatio * size));
    }
}
