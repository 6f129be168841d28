using IfcCodegen.Checks.Standard.Representations;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Alignments.Layouts;

internal sealed class CurvesMatchLayouts : Rule<IfcAlignment>
{
    public override string Code => "ALB021";

    public override IfcReleases Releases => IfcReleases.Ifc4x3;

    public override string Requirement =>
        "The curve of an alignment has heights if it has a vertical layout, and cant if it has a cant layout, and "
        + "not otherwise.";

    public override string Explanation =>
        "The alignment's design data and its drawn curve do not cover the same things, so programs that read one "
        + "get another route than those that read the other. Export both again.";

    protected override void Check(IfcAlignment instance, RuleContext context)
    {
        List<Layout> layouts = Layout.NestedIn(instance);
        if (layouts.Count == 0)
        {
            return;
        }

        Layout? vertical = layouts.Find(layout => layout.Kind == LayoutKind.Vertical);
        Layout? cant = layouts.Find(layout => layout.Kind == LayoutKind.Cant);
        if (cant is null && instance.CurveOf(LayoutKind.Cant) is { } canted)
        {
            context.Report(instance, $"{instance} has the curve {canted}, but nests no cant layout.");
        }

        if (cant is not null && instance.Items().OfType<IfcGradientCurve>().FirstOrDefault() is { } uncanted)
        {
            context.Report(instance, $"{instance} nests {cant}, but its curve {uncanted} has no cant.");
        }

        // buildingSMART's service defines the other two checks, but never reports them.
        if (vertical is null && instance.CurveOf(LayoutKind.Vertical) is { } gradient)
        {
            context.ReportWarning(instance, $"{instance} has the curve {gradient}, but nests no vertical layout.");
        }

        Layout? raised = vertical ?? cant;
        if (raised is not null && FlatAxis(instance) is { } flat)
        {
            context.ReportWarning(instance, $"{instance} nests {raised}, but its axis {flat} is flat.");
        }
    }

    private static IfcRepresentationItem? FlatAxis(IfcAlignment alignment) =>
        alignment
            .Representations()
            .Where(representation => representation.Identifier() == "Axis")
            .SelectMany(axis => axis.Items)
            .FirstOrDefault(item => item.IsPlainComposite());
}
