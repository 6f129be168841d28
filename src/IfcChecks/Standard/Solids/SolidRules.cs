using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Solids;

/// <summary>The rules on shells, B-reps, surface models and closed tessellations.</summary>
internal static class SolidRules
{
    public static IEnumerable<Rule> All =>
        [
            new ConnectedShells(),
            new WatertightSolids(),
            new ClosedShellEdges(),
            new OpenShellEdges(),
            new OrientedShells<IfcClosedShell>(),
            new OrientedShells<IfcOpenShell>(),
            new UnpiercedShells<IfcClosedShell>(ofEdges: false),
            new UnpiercedShells<IfcClosedShell>(ofEdges: true),
            new UnpiercedShells<IfcOpenShell>(ofEdges: false),
            new UnpiercedShells<IfcOpenShell>(ofEdges: true),
            new UnmixedLoops<IfcClosedShell>(),
            new UnmixedLoops<IfcOpenShell>(),
            new UnpinchedShells<IfcClosedShell>(),
            new UnpinchedShells<IfcOpenShell>(),
            new SolidsWithVolume(),
            new OutwardBreps(),
            new OutwardFaceSets<IfcTriangulatedFaceSet>(),
            new OutwardFaceSets<IfcPolygonalFaceSet>(),
            new FacesInOneShell(),
            new PlacedVertices(),
            new PolyLoopsOnly(ofVoids: false),
            new PolyLoopsOnly(ofVoids: true),
            new SharedCorners(),
            new DisjointVoids<IfcFacetedBrepWithVoids>(),
            new DisjointVoids<IfcAdvancedBrepWithVoids>(),
            new EnclosedVoids<IfcFacetedBrepWithVoids>(),
            new EnclosedVoids<IfcAdvancedBrepWithVoids>(),
            new OuterShellIsNoVoid<IfcFacetedBrepWithVoids>(),
            new OuterShellIsNoVoid<IfcAdvancedBrepWithVoids>(),
            new UnpiercedFaceSets(),
            new UnpiercedShellModels(),
        ];
}
