using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Solids;

internal sealed class SolidsWithVolume : MeasuringRule<IfcManifoldSolidBrep>
{
    public override string Code => "IfcManifoldSolidBrep.IP2";

    public override string Requirement => "A B-rep has a volume.";

    public override string Explanation =>
        "A solid is thinner than the model's precision, so other programs may drop it. "
        + "Give it a thickness, or export it as a surface.";

    protected override void Check(IfcManifoldSolidBrep instance, Measurer measurer)
    {
        if (EnclosedVolumes.Of(instance.Outer, measurer) == 0)
        {
            measurer.Context.Report(instance, $"The shell {instance.Outer} of {instance} encloses no volume.");
        }
    }
}
