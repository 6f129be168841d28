using IfcCodegen.Core;
using IfcCodegen.Metadata;

namespace IfcCodegen.Checks.Standard.Georeferencing;

internal sealed class OneCoordinateOperation : Rule
{
    public override string Code => "GRF001";

    public override IfcReleases Releases => IfcReleases.Ifc4x3;

    public override string Requirement =>
        "All geometric contexts, sub-contexts aside, have the same coordinate operation, or none has one.";

    public override string Explanation =>
        "The views of the model, such as 3D and plan, are put on the map in different ways, so its position "
        + "depends on which one a program reads. Georeference them all alike.";

    public override void Check(RuleContext context)
    {
        IfcGeometricRepresentationContext[] contexts =
        [
            .. context
                .Model.All<IfcGeometricRepresentationContext>()
                .Where(candidate => candidate is not IfcGeometricRepresentationSubContext),
        ];
        foreach (IfcGeometricRepresentationContext other in contexts.Skip(1))
        {
            context.CancellationToken.ThrowIfCancellationRequested();
            string? difference = Difference(contexts[0], other);
            if (difference is not null)
            {
                context.Report(other, difference);
                return;
            }
        }
    }

    private static string? Difference(IfcGeometricRepresentationContext first, IfcGeometricRepresentationContext other)
    {
        IReadOnlyList<IfcCoordinateOperation> expected = first.HasCoordinateOperation;
        IReadOnlyList<IfcCoordinateOperation> found = other.HasCoordinateOperation;
        if (expected.Count != found.Count)
        {
            return $"{other} has {Describe(found)}, but {first} has {Describe(expected)}.";
        }

        foreach ((IfcCoordinateOperation left, IfcCoordinateOperation right) in expected.Zip(found))
        {
            string? aspect = left.EntityName == right.EntityName ? DifferingAttribute(left, right) : "kind";
            if (aspect is not null)
            {
                return $"{right} of {other} differs in its {aspect} from {left} of {first}.";
            }
        }

        return null;
    }

    private static string? DifferingAttribute(IfcCoordinateOperation left, IfcCoordinateOperation right)
    {
        foreach (EntityAttribute attribute in left.EntityType.Attributes)
        {
            string name = attribute.Name;
            bool isCompared = attribute.Kind == AttributeKind.Explicit && name != nameof(left.SourceCRS);
            if (isCompared && !RecordContent.AreEqual(left.GetValue(name), right.GetValue(name)))
            {
                return name;
            }
        }

        return null;
    }

    private static string Describe(IReadOnlyList<IfcCoordinateOperation> operations) =>
        operations.Count == 0 ? "no coordinate operation" : string.Join(" and ", operations);
}
