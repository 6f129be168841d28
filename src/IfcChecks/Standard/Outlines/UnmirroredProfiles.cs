using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Outlines;

internal sealed class UnmirroredProfiles : MeasuringRule<StepEntity>
{
    public override string Code => "SWE002";

    public override Severity Severity => Severity.Error;

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement =>
        "The operator of an IfcDerivedProfileDef does not mirror, and a tapered solid has no mirrored profile.";

    public override string Explanation =>
        "A cross-section is mirrored in a way that the standard forbids, so the solid may come out inside out or "
        + "twisted. Draw the mirrored section as a section of its own.";

    protected override IEnumerable<StepEntity> Select(Measurer measurer)
    {
        StepModel model = measurer.Context.Model;
        return
        [
            .. model.All<IfcDerivedProfileDef>(),
            .. model.All<IfcExtrudedAreaSolidTapered>(),
            .. model.All<IfcRevolvedAreaSolidTapered>(),
        ];
    }

    protected override void Check(StepEntity instance, Measurer measurer)
    {
        // A derived profile that mirrors is reported itself, and not again for each tapered solid that uses it.
        switch (instance)
        {
            case IfcDerivedProfileDef profile and not IfcMirroredProfileDef when Mirrors(profile.Operator):
                measurer.Context.Report(profile, $"The operator {profile.Operator} of {profile} mirrors or flattens.");
                break;
            case IfcExtrudedAreaSolidTapered solid:
                CheckEnds(solid, [solid.SweptArea, solid.EndSweptArea], measurer);
                break;
            case IfcRevolvedAreaSolidTapered solid:
                CheckEnds(solid, [solid.SweptArea, solid.EndSweptArea], measurer);
                break;
        }
    }

    private static void CheckEnds(StepEntity solid, IfcProfileDef[] ends, Measurer measurer)
    {
        if (Array.Find(ends, end => end is IfcMirroredProfileDef) is { } mirrored)
        {
            measurer.Context.Report(solid, $"{solid} has the mirrored profile {mirrored}.");
        }
    }

    private static bool Mirrors(IfcCartesianTransformationOperator2D transformation)
    {
        double scaleX = transformation.Scale?.Value ?? 1;
        double scaleY = (transformation as IfcCartesianTransformationOperator2DnonUniform)?.Scale2?.Value ?? scaleX;

        // The schema completes a single axis to a right-handed pair.
        double handedness = 1;
        if (transformation is { Axis1: { } first, Axis2: { } second })
        {
            handedness = Vector3d.Cross(PointReader.Direction(first), PointReader.Direction(second)).Z < 0 ? -1 : 1;
        }

        return handedness * scaleX * scaleY <= 0;
    }
}
