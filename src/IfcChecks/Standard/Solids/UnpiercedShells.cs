using System.Collections.Concurrent;
using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Solids;

/// <param name="ofEdges">Whether it is the proposition on edges that cross, or that on faces.</param>
internal sealed class UnpiercedShells<T>(bool ofEdges) : MeasuringRule<T>
    where T : IfcConnectedFaceSet
{
    public override string Code => $"{typeof(T).Name}.{(ofEdges ? "IP5" : "IP4")}";

    public override string Requirement =>
        ofEdges
            ? "The straight edges of a shell do not pass through each other."
            : "The flat faces of a shell do not pass through each other.";

    public override string Explanation =>
        "A shape passes through itself, so its volume is wrong and cuts through it may fail. "
        + "Join the overlapping parts, or export them as separate shapes.";

    protected override void Check(T instance, Measurer measurer)
    {
        ShellPiercings known = measurer.Context.Checked.Shared(_ => new ShellPiercings());
        if (known.Of(instance, measurer) is { } piercing && piercing.IsOnBoundary == ofEdges)
        {
            measurer.Context.Report(instance, $"{instance} intersects itself: {piercing}.");
        }
    }
}

/// <summary>One search of each shell serves the propositions on its faces and on its edges.</summary>
internal sealed class ShellPiercings
{
    private readonly ConcurrentDictionary<StepEntity, Piercing?> _found = new();

    public Piercing? Of(IfcConnectedFaceSet shell, Measurer measurer)
    {
        if (!_found.TryGetValue(shell, out Piercing? piercing))
        {
            FaceMesh mesh = measurer.Meshes.Of(shell, measurer);
            piercing = Piercings.Within(mesh, measurer.Context.GetPrecision(shell), measurer.Work);
            _found[shell] = piercing;
        }

        return piercing;
    }
}
