using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.LateBound;

/// <summary>Wholes and parts as a release counts them: IFC2X3 takes nesting for a kind of decomposition.</summary>
internal static class Decompositions
{
    /// <summary>The relationships that make an object a part.</summary>
    public static IReadOnlyList<IfcRelDecomposes> Above(IfcObjectDefinition part, IfcReleases release) =>
        release == IfcReleases.Ifc2x3 ? Joined(part.Decomposes, part.Nests) : part.Decomposes;

    /// <summary>The relationships that give an object parts.</summary>
    public static IReadOnlyList<IfcRelDecomposes> Below(IfcObjectDefinition whole, IfcReleases release) =>
        release == IfcReleases.Ifc2x3 ? Joined(whole.IsDecomposedBy, whole.IsNestedBy) : whole.IsDecomposedBy;

    /// <summary>The whole in the core view, even if it is no object definition.</summary>
    /// <exception cref="StepAttributeException">The relationship names no record as its whole.</exception>
    public static StepEntity WholeOf(IfcRelDecomposes relationship)
    {
        StepValue whole = relationship.ValueOf(nameof(IfcRelAggregates.RelatingObject));
        if (whole.Kind == StepValueKind.Entity)
        {
            return whole.AsEntity().InCore();
        }

        // The typed properties throw the exception that says what is wrong with the value.
        return relationship is IfcRelNests nesting
            ? nesting.RelatingObject
            : ((IfcRelAggregates)relationship).RelatingObject;
    }

    /// <summary>The parts in the core view, even those that are no object definitions.</summary>
    public static List<StepEntity> PartsOf(IfcRelDecomposes relationship) =>
        relationship.Linked(nameof(IfcRelAggregates.RelatedObjects)).ConvertAll(part => part.InCore());

    private static IReadOnlyList<IfcRelDecomposes> Joined(
        IReadOnlyList<IfcRelDecomposes> aggregations,
        IReadOnlyList<IfcRelDecomposes> nestings
    ) => nestings.Count == 0 ? aggregations : [.. aggregations, .. nestings];
}
