using IfcCodegen.Core;

namespace IfcCodegen.Geometry.Reading;

/// <summary>One operation of a CSG tree, with its value while the tree is evaluated.</summary>
internal sealed class BooleanNode(IfcBooleanResult result)
{
    public IfcBooleanResult Result => result;

    public IfcRepresentationItem? First { get; set; }

    /// <summary>Null where the attribute is broken, so that the operation is left out.</summary>
    public IfcRepresentationItem? Second { get; set; }

    /// <summary>How many operations have yet to take this one's value. After the last, the value is freed.</summary>
    public int UsesLeft { get; set; } = 1;

    /// <summary>The value, as the end of a chain of operations.</summary>
    public BooleanChain? Value { get; set; }
}

/// <summary>
/// The operations of a CSG tree, each once, however often the tree uses it. The tree is walked without recursion, since
/// exporters write chains of thousands of cuts.
/// </summary>
internal sealed class BooleanTree(ShapeContext context)
{
    /// <summary>The most operations in one tree.</summary>
    public const int MaxOperations = 100_000;

    private readonly Dictionary<IfcBooleanResult, BooleanNode> _nodes = [];

    private enum Step
    {
        FirstOperand,
        SecondOperand,
        Finish,
    }

    public BooleanNode this[IfcBooleanResult result] => _nodes[result];

    /// <summary>The root of an IfcCsgSolid, or any other operand as it is.</summary>
    public static IfcRepresentationItem Unwrapped(object operand) =>
        (IfcRepresentationItem)(operand is IfcCsgSolid solid ? solid.TreeRootExpression : operand);

    /// <summary>Finds the operations under a root, and lists each after its operands (post-order).</summary>
    public List<BooleanNode> OperandsFirst(IfcBooleanResult root)
    {
        List<BooleanNode> order = [];
        HashSet<BooleanNode> ordered = [];
        var steps = new Stack<(BooleanNode Node, Step Step)>();
        steps.Push((AddNode(root, root), Step.FirstOperand));
        while (steps.Count > 0)
        {
            (BooleanNode node, Step step) = steps.Pop();
            if (step == Step.Finish)
            {
                order.Add(node);
                ordered.Add(node);
                continue;
            }

            bool isFirst = step == Step.FirstOperand;
            steps.Push((node, isFirst ? Step.SecondOperand : Step.Finish));
            IfcRepresentationItem? operand = isFirst ? ReadFirstOperand(node) : ReadSecondOperand(node);
            if (operand is not IfcBooleanResult inner)
            {
                continue;
            }

            if (!_nodes.TryGetValue(inner, out BooleanNode? known))
            {
                steps.Push((AddNode(inner, root), Step.FirstOperand));
            }
            else if (ordered.Contains(known))
            {
                known.UsesLeft++;
            }
            else
            {
                throw new GeometryException("It is an operand of itself.", inner);
            }
        }

        return order;
    }

    /// <summary>The operands that are not operations themselves.</summary>
    public IEnumerable<IfcRepresentationItem> Leaves()
    {
        foreach (BooleanNode node in _nodes.Values)
        {
            if (node.First is not (null or IfcBooleanResult))
            {
                yield return node.First;
            }

            if (node.Second is not (null or IfcBooleanResult))
            {
                yield return node.Second;
            }
        }
    }

    private static IfcRepresentationItem ReadFirstOperand(BooleanNode node)
    {
        node.First = Unwrapped(node.Result.FirstOperand);
        return node.First;
    }

    private IfcRepresentationItem? ReadSecondOperand(BooleanNode node)
    {
        try
        {
            node.Second = Unwrapped(node.Result.SecondOperand);
        }
        catch (StepAttributeException exception)
        {
            context.Report(node.Result, exception, "The operation is left out.");
        }

        return node.Second;
    }

    private BooleanNode AddNode(IfcBooleanResult result, IfcBooleanResult root)
    {
        if (_nodes.Count >= MaxOperations)
        {
            throw new GeometryException(
                FormattableString.Invariant($"Its tree has more than {MaxOperations:N0} operations."),
                root
            );
        }

        var node = new BooleanNode(result);
        _nodes.Add(result, node);
        return node;
    }
}
