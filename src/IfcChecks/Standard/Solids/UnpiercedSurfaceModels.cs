using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Solids;

/// <summary>A rule that the shells of a surface model do not pass through each other.</summary>
internal abstract class UnpiercedSurfaceModel<T> : MeasuringRule<T>
    where T : StepEntity
{
    public sealed override string Requirement =>
        "The flat faces of different shells of a surface model do not pass through each other.";

    public sealed override string Explanation =>
        "Parts of one shape pass through each other, so areas and volumes count the overlap twice. "
        + "Trim the parts, or export them as separate shapes.";

    protected abstract IEnumerable<StepEntity> ShellsOf(T model);

    protected sealed override void Check(T instance, Measurer measurer)
    {
        List<FaceMesh> meshes = [.. ShellsOf(instance).Distinct().Select(shell => measurer.Meshes.Of(shell, measurer))];
        if (meshes.Count < 2)
        {
            return;
        }

        if (Piercings.Between(meshes, measurer.Context.GetPrecision(instance), measurer.Work) is { } piercing)
        {
            measurer.Context.Report(instance, $"The shells of {instance} intersect: {piercing}.");
        }
    }
}

internal sealed class UnpiercedFaceSets : UnpiercedSurfaceModel<IfcFaceBasedSurfaceModel>
{
    public override string Code => "IfcFaceBasedSurfaceModel.IP1";

    protected override IEnumerable<StepEntity> ShellsOf(IfcFaceBasedSurfaceModel model) => model.FbsmFaces;
}

internal sealed class UnpiercedShellModels : UnpiercedSurfaceModel<IfcShellBasedSurfaceModel>
{
    public override string Code => "IfcShellBasedSurfaceModel.IP2";

    protected override IEnumerable<StepEntity> ShellsOf(IfcShellBasedSurfaceModel model) =>
        model.SbsmBoundary.Cast<StepEntity>();
}
