using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Solids;

internal sealed class FacesInOneShell : MeasuringRule<IfcManifoldSolidBrep>
{
    public override string Code => "IfcManifoldSolidBrep.IP5";

    public override string Requirement => "No face is in two shells of a B-rep.";

    public override string Explanation =>
        "A cavity shares a face with the outside of its solid or with another cavity, so there is no wall between "
        + "them. Model it as a recess, or as one cavity.";

    protected override void Check(IfcManifoldSolidBrep instance, Measurer measurer)
    {
        if (SolidShells.VoidsOf(instance).Count == 0)
        {
            return;
        }

        Dictionary<IfcFace, IfcClosedShell> shellOfFace = [];
        foreach (IfcClosedShell shell in SolidShells.Of(instance))
        {
            foreach (IfcFace face in shell.CfsFaces)
            {
                if (shellOfFace.TryGetValue(face, out IfcClosedShell? other) && other != shell)
                {
                    measurer.Context.Report(instance, $"In {instance}, {face} is in both {other} and {shell}.");
                    return;
                }

                shellOfFace[face] = shell;
            }
        }
    }
}
