using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Solids;

internal sealed class OutwardBreps : MeasuringRule<IfcManifoldSolidBrep>
{
    public const string WhatToDo =
        "A solid is inside out, so it may be invisible from outside and its volume is negative. "
        + "Flip its faces in the program that made it. Mirrored copies are a common cause.";

    public override string Code => "IfcManifoldSolidBrep.IP4";

    public override string Requirement => "The faces of a B-rep point away from its material.";

    public override string Explanation => WhatToDo;

    protected override void Check(IfcManifoldSolidBrep instance, Measurer measurer)
    {
        foreach (IfcClosedShell shell in SolidShells.Of(instance))
        {
            double? volume = EnclosedVolumes.Of(shell, measurer);
            bool pointsIntoMaterial = shell == instance.Outer ? volume < 0 : volume > 0;
            if (pointsIntoMaterial)
            {
                measurer.Context.Report(instance, $"The faces of {shell} point into the material of {instance}.");
                return;
            }
        }
    }
}
