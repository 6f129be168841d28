using IfcCodegen.Core;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>
/// Evaluates a CSG tree. A result that the tree uses twice is computed once, and operations that each take the one
/// before as first operand form a <see cref="BooleanChain"/>.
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
    /// the second, and a chain is only found through the first.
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
        node.Value = ChainFrom(first);
        if (second is null)
        {
            return;
        }

        try
        {
            Apply(node.Value, node.Result, second);
        }
        catch (Exception exception) when (ProblemLog.IsLocal(exception))
        {
            context.Report(node.Result, exception, "The operation is left out.");
        }
    }

    /// <summary>The chain that ends in an operand, if nothing else needs that value, or else a new one.</summary>
    private BooleanChain ChainFrom(IfcRepresentationItem first)
    {
        BooleanNode? earlier = first is IfcBooleanResult result ? _tree[result] : null;
        if (earlier is not { UsesLeft: 1 })
        {
            return new BooleanChain(SolidOf(first), context);
        }

        BooleanChain chain = earlier.Value!;
        earlier.Value = null;
        return chain;
    }

    private void Apply(BooleanChain chain, IfcBooleanResult result, IfcRepresentationItem second)
    {
        if (second is IfcHalfSpaceSolid halfSpace && result.Operator != IfcBooleanOperator.UNION)
        {
            chain.Cut(result, second, new HalfSpace(halfSpace, context));
        }
        else
        {
            chain.Combine(result, new Cutter(second, SolidOf(second)));
        }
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

    private static Solid TakeValue(BooleanNode node)
    {
        Solid solid = node.Value!.Evaluate();
        node.UsesLeft--;
        if (node.UsesLeft == 0)
        {
            node.Value = null;
        }

        if (solid.Prism is null && solid.EstimatedTriangles > MaxTriangles)
        {
            throw new GeometryException(
                FormattableString.Invariant($"It has more than {MaxTriangles:N0} triangles."),
                node.Result
            );
        }

        return solid;
    }

    private Solid RoomForTheTree()
    {
        Bounds3d extent = Bounds3d.Empty;
        foreach (IfcRepresentationItem leaf in _tree.Leaves())
        {
            extent = leaf is IfcHalfSpaceSolid halfSpace
                ? extent.Including(new HalfSpace(halfSpace, context).Site)
                : extent.Including(ItemReader.Read(leaf, context).Bounds);
        }

        double oneMetre = 1 / context.Metres;
        double size = Math.Max(extent.Size.Length, oneMetre);
        return new Solid(Prism.Around(extent, RoomMarginRatio * size));
    }
}
