using IfcCodegen.Checks.Standard.Representations;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Curves;

/// <summary>A rule that the representations of a layout or segment are axes of one type, with certain items.</summary>
internal abstract class AxisShapeRule<T> : Rule<T>
    where T : IfcLinearElement
{
    public sealed override IfcReleases Releases => IfcReleases.Ifc4x3;

    public sealed override string Explanation =>
        "The curve of this part of an alignment is not stored in the agreed form, so programs may not find or draw "
        + "it. Have the exporter correct it.";

    protected abstract string RepresentationType { get; }

    /// <summary>The exact entities that an item may be.</summary>
    protected abstract string[] ItemTypes { get; }

    /// <summary>Whether a label may be unset, or in another letter case.</summary>
    protected virtual bool HasLooseLabels => false;

    protected sealed override void Check(T instance, RuleContext context)
    {
        foreach (IfcRepresentation representation in instance.Representations())
        {
            CheckLabel(representation, "identifier", representation.Identifier(), "Axis");
            CheckLabel(representation, "type", representation.TypeLabel(), RepresentationType);
            AlignmentItems.Check(instance, representation, ItemTypes, context);
        }

        void CheckLabel(IfcRepresentation representation, string noun, string? label, string expected)
        {
            bool isLooseMatch = label is null || label.Equals(expected, StringComparison.OrdinalIgnoreCase);
            if (label == expected || (HasLooseLabels && isLooseMatch))
            {
                return;
            }

            context.Report(
                instance,
                $"{representation} of {instance} has {ProductShapes.Describe(noun, label)}, but needs '{expected}'."
            );
        }
    }
}
