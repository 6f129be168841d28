namespace IfcCodegen.Checks.Measuring;

/// <summary>A rule on each IfcFace, whether or not it is in a shell.</summary>
internal abstract class FaceRule : MeasuringRule<StepEntity>
{
    protected sealed override IEnumerable<StepEntity> Select(Measurer measurer) => measurer.Meshes.OwnersOfFaces;

    protected sealed override void Check(StepEntity instance, Measurer measurer)
    {
        FaceMesh mesh = measurer.Meshes.Of(instance, measurer);
        if (!mesh.HasPositions)
        {
            return;
        }

        double precision = measurer.Context.GetPrecision(instance);
        foreach (MeshFace face in mesh.Faces)
        {
            Check(face, mesh, precision, measurer);
        }
    }

    protected abstract void Check(MeshFace face, FaceMesh mesh, double precision, Measurer measurer);
}
