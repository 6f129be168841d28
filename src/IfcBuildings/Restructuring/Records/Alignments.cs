using IfcCodegen.Core;

namespace IfcCodegen.Buildings.Restructuring;

/// <summary>
/// Follows a link that no attribute states: a linear placement that names no other is relative to the alignment whose
/// curve it lies along.
/// </summary>
internal static class Alignments
{
    /// <summary>Whether it is an alignment, or a layout of one.</summary>
    public static bool IsOne(StepEntity record) =>
        record.IsA(nameof(IfcLinearPositioningElement)) || record.IsA(nameof(IfcLinearElement));

    /// <summary>The curve that a record lies along, if it is a linear placement.</summary>
    public static StepEntity? CurveOf(StepEntity record) =>
        record.IsA(nameof(IfcLinearPlacement))
            ? record.FirstLinked("RelativePlacement")?.FirstLinked("Location")?.FirstLinked("BasisCurve")
            : null;

    /// <summary>The alignment that has a curve, or one that it is built on or that is built on it.</summary>
    public static StepEntity? OwnerOf(StepEntity curve)
    {
        List<StepEntity> bases = Reach([curve], BasesOf);
        return Reach(bases, BuiltOn).SelectMany(OwnersOf).FirstOrDefault();
    }

    /// <summary>The placements that imply an alignment.</summary>
    public static List<StepEntity> PlacementsImplying(StepEntity alignment)
    {
        List<StepEntity> shapes = alignment.FirstLinked("Representation")?.Linked("Representations") ?? [];
        List<StepEntity> curves = Reach(Reach(shapes.SelectMany(shape => shape.Linked("Items")), BasesOf), BuiltOn);
        IEnumerable<StepEntity> placements = curves
            .SelectMany(curve => ReferrersOf(curve, nameof(IfcPointByDistanceExpression)))
            .SelectMany(point => ReferrersOf(point, nameof(IfcAxis2PlacementLinear)))
            .SelectMany(position => position.GetReferrers());
        return [.. placements.Where(IsImplying)];
    }

    private static bool IsImplying(StepEntity record) =>
        record.IsA(nameof(IfcLinearPlacement)) && record.ValueOf(nameof(IfcLinearPlacement.PlacementRelTo)).IsUnset;

    private static IEnumerable<StepEntity> BasesOf(StepEntity curve) =>
        curve.Linked("BaseCurve").Concat(curve.Linked("BasisCurve"));

    private static IEnumerable<StepEntity> BuiltOn(StepEntity curve) => ReferrersOf(curve, nameof(IfcCurve));

    private static IEnumerable<StepEntity> OwnersOf(StepEntity curve) =>
        ReferrersOf(curve, nameof(IfcRepresentation))
            .SelectMany(shape => shape.Linked("OfProductRepresentation"))
            .SelectMany(definition => definition.Linked("ShapeOfProduct"))
            .Where(IsOne);

    private static IEnumerable<StepEntity> ReferrersOf(StepEntity record, string entity) =>
        record.GetReferrers().Where(referrer => referrer.IsA(entity));

    /// <summary>The records, and all that steps from them lead to, nearest first.</summary>
    private static List<StepEntity> Reach(
        IEnumerable<StepEntity> starts,
        Func<StepEntity, IEnumerable<StepEntity>> step
    )
    {
        List<StepEntity> found = [.. starts.Distinct()];
        for (int i = 0; i < found.Count; i++)
        {
            found.AddRange([.. step(found[i]).Except(found)]);
        }

        return found;
    }
}
