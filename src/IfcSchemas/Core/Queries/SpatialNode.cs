using System.Collections.Generic;
using System.Linq;
using IfcCodegen.Core.Reading;

namespace IfcCodegen.Core;

/// <summary>
/// A place in the spatial tree: the project, a site, a building, a storey, a space, or a part of another facility.
/// </summary>
public sealed class SpatialNode
{
    private readonly List<SpatialNode> _children = [];

    private SpatialNode(IfcObjectDefinition place) => Place = place;

    /// <summary>The project or the spatial element.</summary>
    public IfcObjectDefinition Place { get; }

    /// <summary>The spatial elements that this one is made of, in the file's order.</summary>
    public IReadOnlyList<SpatialNode> Children => _children;

    /// <summary>The products that this place contains itself, without their parts and its children's.</summary>
    public IReadOnlyList<IfcProduct> Elements => [.. Hierarchy.ContentsOf(Place).Distinct()];

    /// <summary>This node and all below it, each before its children.</summary>
    public IEnumerable<SpatialNode> Flatten()
    {
        var pending = new Stack<SpatialNode>([this]);
        while (pending.Count > 0)
        {
            SpatialNode node = pending.Pop();
            yield return node;
            for (int i = node._children.Count - 1; i >= 0; i--)
            {
                pending.Push(node._children[i]);
            }
        }
    }

    /// <summary>Builds breadth first, so a place with two parents or in a cycle appears once, near the root.</summary>
    internal static SpatialNode Build(IfcObjectDefinition root)
    {
        List<SpatialNode> nodes = [new(root)];
        HashSet<IfcObjectDefinition> seen = [root];
        for (int i = 0; i < nodes.Count; i++)
        {
            SpatialNode node = nodes[i];
            IEnumerable<IfcObjectDefinition> parts = Hierarchy.AggregatedPartsOf(node.Place);
            foreach (IfcSpatialElement place in parts.Concat(node.Elements).OfType<IfcSpatialElement>())
            {
                bool isNew = seen.Add(place);
                if (isNew)
                {
                    node._children.Add(new SpatialNode(place));
                }
            }

            nodes.AddRange(node._children);
        }

        return nodes[0];
    }
}
