using System.Collections.Generic;
using System.Linq;

namespace IfcCodegen.Core;

/// <summary>A place in the spatial tree: the project, a site, a building, a storey, a space, or a part of another facility.</summary>
public sealed class SpatialNode
{
    private readonly List<SpatialNode> _children = [];

    private SpatialNode(IfcObjectDefinition place) => Place = place;

    /// <summary>The project or the spatial element.</summary>
    public IfcObjectDefinition Place { get; }

    /// <summary>The spatial elements that this one is made of, in the file's order.</summary>
    public IReadOnlyList<SpatialNode> Children => _children;

    /// <summary>The products that this place contains itself, without their parts and without those of its children.</summary>
    public IReadOnlyList<IfcProduct> Elements =>
        Place is IfcSpatialElement spatial
            ? [.. spatial.ContainsElements.SelectMany(relation => relation.RelatedElements).Distinct()]
            : [];

    /// <summary>This node and all below it, each before its children.</summary>
    public IEnumerable<SpatialNode> Flatten()
    {
        var pending = new Stack<SpatialNode>([this]);
        while (pending.TryPop(out SpatialNode? node))
        {
            yield return node;
            Enumerable.Reverse(node._children).ToList().ForEach(pending.Push);
        }
    }

    /// <summary>A place that the file gives two parents, or that is in a cycle, appears once, nearest to the root.</summary>
    internal static SpatialNode Build(IfcObjectDefinition root)
    {
        List<SpatialNode> nodes = [new(root)];
        HashSet<IfcObjectDefinition> seen = [root];
        for (int i = 0; i < nodes.Count; i++)
        {
            SpatialNode node = nodes[i];
            IEnumerable<IfcObjectDefinition> parts = node
                .Place.IsDecomposedBy.SelectMany(relation => relation.RelatedObjects)
                .Concat(node.Elements);
            node._children.AddRange(
                parts.OfType<IfcSpatialElement>().Where(seen.Add).Select(place => new SpatialNode(place))
            );
            nodes.AddRange(node._children);
        }

        return nodes[0];
    }
}
