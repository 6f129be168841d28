using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Curves;

/// <summary>The check of item types that alignments, layouts and segments share.</summary>
internal static class AlignmentItems
{
    /// <summary>Reports the first item of each entity that is not allowed.</summary>
    public static void Check(
        IfcProduct product,
        IfcRepresentation representation,
        string[] allowed,
        RuleContext context
    )
    {
        IEnumerable<IfcRepresentationItem> wrong = representation.Items.Where(item =>
            !allowed.Contains(item.EntityName)
        );
        foreach (IfcRepresentationItem item in wrong.DistinctBy(item => item.EntityName))
        {
            context.Report(
                product,
                $"{representation} of {product} holds {item}, but may hold only {string.Join(", ", allowed)}."
            );
        }
    }
}
