using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Solids;

internal sealed class OutwardFaceSets<T> : MeasuringRule<T>
    where T : IfcTessellatedFaceSet
{
    public override string Code => $"{typeof(T).Name}.IP1";

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement => "A closed face set has a volume, and its faces point away from it.";

    public override string Explanation => OutwardBreps.WhatToDo;

    protected override void Check(T instance, Measurer measurer)
    {
        double? volume = WatertightSolids.IsSaidClosed(instance) ? EnclosedVolumes.Of(instance, measurer) : null;
        if (volume < 0)
        {
            measurer.Context.Report(instance, $"The faces of {instance} point into its material.");
        }
        else if (volume == 0)
        {
            measurer.Context.Report(instance, $"{instance} is said to be closed, but encloses no volume.");
        }
    }
}
