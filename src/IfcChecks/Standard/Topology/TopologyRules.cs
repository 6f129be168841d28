namespace IfcCodegen.Checks.Standard.Topology;

/// <summary>The rules on edges, loops, paths and faces.</summary>
internal static class TopologyRules
{
    public static IEnumerable<Rule> All =>
        [
            new EdgesWithLength(ofEdgeCurves: false),
            new EdgesWithLength(ofEdgeCurves: true),
            new SimpleEdgeCurves(),
            new VerticesOnEdgeCurve(),
            new VerticesOnParentEdge(),
            new EdgesOnceInLoop(),
            new SimplePaths(),
            new SimplePolyLoops(),
            new SimpleEdgeLoops(),
            new SimpleIndexedFaces(),
            new PlanarFaces(),
            new PlanarPolyLoops(),
            new BoundsWithOwnVertices(),
            new BoundsApart(),
            new FacesInOnePiece(),
            new BoundsOnSurface(),
        ];
}
