namespace IfcCodegen.Checks.Standard.Surfaces;

/// <summary>The informal propositions on surfaces, and on points that lie on them.</summary>
internal static class SurfaceRules
{
    public static IEnumerable<Rule> All =>
        [
            new PointsWithinSurface(),
            new TrimsWithinSurface(),
            new SurfacesWithArea(),
            new ConnectedSurfaces(),
            new BoundedSurfacesWithArea(),
            new SurfacesWithBoundary(),
            new ClosedSurfaceBoundaries(),
            new SurfaceBoundariesApart(),
            new OneEnclosingBoundary(),
            new SimpleExtrudedSurfaces(),
            new SimpleRevolvedSurfaces(),
            new RevolvedCurvesOffAxis(),
        ];
}
