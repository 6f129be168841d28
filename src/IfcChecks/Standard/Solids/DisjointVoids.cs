using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Solids;

internal sealed class DisjointVoids<T> : MeasuringRule<T>
    where T : IfcManifoldSolidBrep
{
    public override string Code => $"{typeof(T).Name}.IP1";

    public override string Requirement =>
        "The shells of a B-rep share no vertex, and their flat faces do not pass through each other.";

    public override string Explanation =>
        "A cavity breaks through the outside of its solid or into another cavity, so the volume is wrong. "
        + "Model it as a recess, or as one cavity.";

    protected override void Check(T instance, Measurer measurer)
    {
        if (ShellContacts.Find(instance, measurer) is { } contact)
        {
            measurer.Context.Report(instance, $"The shells of {instance} are not apart: {contact}.");
        }
    }
}
