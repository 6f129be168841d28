using IfcCodegen.Core;
using IfcCodegen.Geometry.Booleans;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// Evaluates a CSG tree without recursion, since exporters write chains of thousands of cuts. A result that the tree
/// uses twice is computed once, and a run of differences or of unions is one operation.
/// </summary>
internal sealed class BooleanReader(ShapeContext context, FacePalette? palette)
{
    /// <summary>The most operations in one tree.</summary>
    public const int MostOperations = 100_000;

    /// <summary>The most triangles in a result. Operands that are used twice can double it at each step.</summary>
    public const int MostTriangles = 5_000_000;

    private readonly Dictionary<IfcBooleanResult, Node> _nodes = new(ReferenceEqualityComparer.Instance);

    /// <summary>What stands for all of space once a half-space is needed as a solid of its own.</summary>
    private Solid? _room;

    /// <param name="root">An IfcBooleanResult or an IfcCsgSolid.</param>
    public Solid Read(IfcRepresentationItem root)
    {
        IfcRepresentationItem top = Unwrapped(root);
        foreach (Node node in top is IfcBooleanResult result ? OperandsFirst(result) : [])
        {
            context.Cancellation.ThrowIfCancellationRequested();
            Evaluate(node);
        }

        Solid solid = SolidOf(top);
        return _room is null || solid.IsEmpty || _room.Bounds.Including(solid.Bounds) == _room.Bounds
            ? solid
            : throw new GeometryException("Its half-spaces leave it without an end.", root);
    }

    private static IfcRepresentationItem Unwrapped(object operand) =>
        (IfcRepresentationItem)(operand is IfcCsgSolid solid ? solid.TreeRootExpression : operand);

    private List<Node> OperandsFirst(IfcBooleanResult root)
    {
        List<Node> order = [];
        var path = new Stack<Node>([_nodes[root] = new Node(root)]);
        while (path.TryPeek(out Node? node))
        {
            if (node.OperandsSeen == 2)
            {
                node.IsOrdered = true;
                order.Add(path.Pop());
            }
            else if (OperandOf(node) is IfcBooleanResult operand)
            {
                if (_nodes.TryGetValue(operand, out Node? known))
                {
                    known.UsesLeft = known.IsOrdered
                        ? known.UsesLeft + 1
                        : throw new GeometryException("It is an operand of itself.", operand);
                }
                else
                {
                    path.Push(
                        _nodes.Count < MostOperations
                            ? _nodes[operand] = new Node(operand)
                            : throw new GeometryException(
                                FormattableString.Invariant($"Its tree has more than {MostOperations:N0} operations."),
                                root
                            )
                    );
                }
            }
        }

        return order;
    }

    private IfcRepresentationItem? OperandOf(Node node)
    {
        if (node.OperandsSeen++ == 0)
        {
            return node.First = Unwrapped(node.Result.FirstOperand);
        }

        try
        {
            return node.Second = Unwrapped(node.Result.SecondOperand);
        }
        catch (StepAttributeException exception)
        {
            context.Report(node.Result, exception, "The operation is left out.");
            return null;
        }
    }

    private void Evaluate(Node node)
    {
        IfcBooleanOperator operation = node.Result.Operator;
        bool isBetterSwapped =
            (operation, node.First, node.Second)
            is
                (IfcBooleanOperator.INTERSECTION, IfcHalfSpaceSolid, not null)
                or
                (IfcBooleanOperator.UNION, not (IfcBooleanResult or IfcHalfSpaceSolid), IfcBooleanResult);
        (IfcRepresentationItem first, IfcRepresentationItem? second) = isBetterSwapped
            ? (node.Second!, node.First)
            : (node.First!, node.Second);
        if (
            first is IfcBooleanResult earlier
            && _nodes[earlier] is { UsesLeft: 1 } run
            && earlier.Operator == operation
        )
        {
            (node.Solid, node.Waiting, run.Solid, run.Waiting) = (run.Solid, run.Waiting, null, null);
        }
        else
        {
            node.Solid = SolidOf(first);
        }

        try
        {
            if (second is not null)
            {
                Apply(node, operation, second);
            }
        }
        catch (Exception exception) when (ProblemLog.IsLocal(exception))
        {
            context.Report(node.Result, exception, "The operation is left out.");
        }
    }

    private void Apply(Node node, IfcBooleanOperator operation, IfcRepresentationItem second)
    {
        Solid host = node.Solid!;
        if (second is IfcHalfSpaceSolid halfSpaceSolid && operation != IfcBooleanOperator.UNION)
        {
            // Clipping may come before the cuts that are still waiting: the order of differences does not matter.
            var halfSpace = new HalfSpace(halfSpaceSolid, context);
            if (halfSpace.IsPlainFor(host))
            {
                node.Solid = halfSpace.Clip(host, keepsInside: operation == IfcBooleanOperator.INTERSECTION);
                return;
            }

            Combine(node, operation, second, halfSpace.Around(host));
        }
        else
        {
            Combine(node, operation, second, SolidOf(second));
        }
    }

    private void Combine(Node node, IfcBooleanOperator operation, IfcRepresentationItem source, Solid operand)
    {
        // A union with an open operand may fail, which must cost that operation alone.
        if (
            operation == IfcBooleanOperator.DIFFERENCE
            || (operation == IfcBooleanOperator.UNION && MeshMeasures.IsClosed(operand.Mesh))
        )
        {
            (node.Waiting ??= []).Add(new Cutter(source, operand));
            return;
        }

        (TriangleMesh left, TriangleMesh right, double coincidence) = (
            node.Solid!.Mesh,
            operand.Mesh,
            context.Tolerance.Coincidence
        );
        node.Solid = new Solid(
            operation == IfcBooleanOperator.UNION
                ? MeshBoolean.Union([left, right], coincidence, context.Cancellation)
                : MeshBoolean.Intersect(left, right, coincidence, context.Cancellation)
        );
    }

    private Solid SolidOf(IfcRepresentationItem operand)
    {
        if (operand is not IfcBooleanResult result)
        {
            return operand is IfcHalfSpaceSolid halfSpace
                ? new HalfSpace(halfSpace, context).Around(_room ??= RoomForTheTree())
                : ItemReader.Read(operand, context, palette);
        }

        Node node = _nodes[result];
        Solid solid =
            node.Waiting is null ? node.Solid!
            : result.Operator == IfcBooleanOperator.DIFFERENCE
                ? Subtraction.Apply(node.Solid!, result, node.Waiting, context)
            : new Solid(
                MeshBoolean.Union(
                    [node.Solid!.Mesh, .. node.Waiting.Select(added => added.Solid.Mesh)],
                    context.Tolerance.Coincidence,
                    context.Cancellation
                )
            );
        node.Solid = --node.UsesLeft > 0 ? solid : null;
        node.Waiting = null;
        return solid is { Prism: null, Mesh.Triangles.Count: > MostTriangles }
            ? throw new GeometryException(
                FormattableString.Invariant($"It has more than {MostTriangles:N0} triangles."),
                result
            )
            : solid;
    }

    private Solid RoomForTheTree()
    {
        const double Spaciousness = 20;
        Bounds3d extent = Bounds3d.Empty;
        foreach (
            IfcRepresentationItem leaf in _nodes
                .Values.SelectMany(node => new[] { node.First, node.Second })
                .OfType<IfcRepresentationItem>()
                .Where(operand => operand is not IfcBooleanResult)
        )
        {
            extent = leaf is IfcHalfSpaceSolid halfSpace
                ? extent.Including(new HalfSpace(halfSpace, context).Origin)
                : extent.Including(ItemReader.Read(leaf, context).Bounds);
        }

        return new Solid(Prism.Around(extent, Spaciousness * Math.Max(extent.Size.Length, 1 / context.Metres)));
    }

    /// <summary>An operation. Once it is evaluated, its value is <see cref="Solid"/> with that operation on all that is <see cref="Waiting"/>, until its last use.</summary>
    private sealed class Node(IfcBooleanResult result)
    {
        public IfcBooleanResult Result => result;

        public IfcRepresentationItem? First { get; set; }

        public IfcRepresentationItem? Second { get; set; }

        public int OperandsSeen { get; set; }

        public bool IsOrdered { get; set; }

        public int UsesLeft { get; set; } = 1;

        public Solid? Solid { get; set; }

        public List<Cutter>? Waiting { get; set; }
    }
}
