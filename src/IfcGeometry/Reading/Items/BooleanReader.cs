using IfcCodegen.Core;
using IfcCodegen.Geometry.Booleans;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// Evaluates a CSG tree without recursion, since exporters write chains of thousands of cuts. A result that the tree
/// uses twice is computed once, and a run of differences is one subtraction.
/// </summary>
internal sealed class BooleanReader(ShapeContext context, FacePalette? palette)
{
    /// <summary>The most operations in one tree.</summary>
    public const int MostOperations = 100_000;

    /// <summary>The most triangles in a result. Operands that are used twice can double it at each step.</summary>
    public const int MostTriangles = 5_000_000;

    private readonly Dictionary<IfcBooleanResult, Node> _nodes = new(ReferenceEqualityComparer.Instance);

    /// <param name="root">An IfcBooleanResult or an IfcCsgSolid.</param>
    public Solid Read(IfcRepresentationItem root)
    {
        IfcRepresentationItem top = Unwrapped(root);
        foreach (Node node in top is IfcBooleanResult result ? OperandsFirst(result) : [])
        {
            context.Cancellation.ThrowIfCancellationRequested();
            Evaluate(node);
        }

        return SolidOf(top);
    }

    private static IfcRepresentationItem Unwrapped(object operand) => (IfcRepresentationItem)(operand is IfcCsgSolid solid ? solid.TreeRootExpression : operand);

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
                    known.UsesLeft = known.IsOrdered ? known.UsesLeft + 1 : throw new GeometryException("It is an operand of itself.", operand);
                }
                else
                {
                    path.Push(_nodes.Count < MostOperations
                        ? _nodes[operand] = new Node(operand)
                        : throw new GeometryException(FormattableString.Invariant($"Its tree has more than {MostOperations:N0} operations."), root));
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
        (IfcRepresentationItem first, IfcRepresentationItem? second) =
            operation == IfcBooleanOperator.INTERSECTION && node is { First: IfcHalfSpaceSolid, Second: { } bounded } ? (bounded, node.First) : (node.First!, node.Second);
        if (operation == IfcBooleanOperator.DIFFERENCE && first is IfcBooleanResult earlier && _nodes[earlier] is { UsesLeft: 1 } run)
        {
            (node.Solid, node.Cutters, run.Solid, run.Cutters) = (run.Solid, run.Cutters, null, null);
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

        if (node.Solid is { Prism: null, Mesh.Triangles.Count: > MostTriangles })
        {
            throw new GeometryException(FormattableString.Invariant($"It has more than {MostTriangles:N0} triangles."), node.Result);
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
        if (operation == IfcBooleanOperator.DIFFERENCE)
        {
            (node.Cutters ??= []).Add(new Cutter(source, operand));
            return;
        }

        (TriangleMesh left, TriangleMesh right, double coincidence) = (node.Solid!.Mesh, operand.Mesh, context.Tolerance.Coincidence);
        node.Solid = new Solid(operation == IfcBooleanOperator.UNION
            ? MeshBoolean.Union(left, right, coincidence, context.Cancellation)
            : MeshBoolean.Intersect(left, right, coincidence, context.Cancellation));
    }

    private Solid SolidOf(IfcRepresentationItem operand)
    {
        if (operand is not IfcBooleanResult result)
        {
            return ItemReader.Read(operand, context, palette);
        }

        Node node = _nodes[result];
        Solid solid = node.Cutters is null ? node.Solid! : Subtraction.Apply(node.Solid!, result, node.Cutters, context);
        node.Solid = --node.UsesLeft > 0 ? solid : null;
        node.Cutters = null;
        return solid;
    }

    /// <summary>An operation. Once it is evaluated, its value is <see cref="Solid"/> less <see cref="Cutters"/>, until its last use.</summary>
    private sealed class Node(IfcBooleanResult result)
    {
        public IfcBooleanResult Result => result;

        public IfcRepresentationItem? First { get; set; }

        public IfcRepresentationItem? Second { get; set; }

        public int OperandsSeen { get; set; }

        public bool IsOrdered { get; set; }

        public int UsesLeft { get; set; } = 1;

        public Solid? Solid { get; set; }

        public List<Cutter>? Cutters { get; set; }
    }
}
