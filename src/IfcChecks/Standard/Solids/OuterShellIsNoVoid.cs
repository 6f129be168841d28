using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Solids;

internal sealed class OuterShellIsNoVoid<T> : MeasuringRule<T>
    where T : IfcManifoldSolidBrep
{
    public override string Code => $"{typeof(T).Name}.IP3";

    public override string Requirement => "A B-rep refers to each of its shells once.";

    public override string Explanation =>
        "The outside of a solid is also listed as a cavity, which leaves nothing of it. "
        + "Report it to the maker of the exporter.";

    protected override void Check(T instance, Measurer measurer)
    {
        // The schema's own checks report a void that is listed twice.
        if (SolidShells.VoidsOf(instance).Contains(instance.Outer))
        {
            measurer.Context.Report(instance, $"{instance} has {instance.Outer} as its outer shell and as a void.");
        }
    }
}
