namespace IfcCodegen.Checks.Standard.Georeferencing;

/// <summary>The rules on coordinate reference systems and the operations that lead to them.</summary>
internal static class GeoreferencingRules
{
    public static IEnumerable<Rule> All =>
        [
            new OneCoordinateOperation(),
            new FacilityHasReferenceSystem(),
            new KnownEpsgCodes(),
            new MapScale(),
            new EpsgCodeOrWellKnownText(),
            new VerticalDatumHasHeights(),
            new RigidOperationMeasures(),
        ];
}
