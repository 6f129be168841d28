using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Topology;

/// <summary>A warning, as buildingSMART's service has it switched off.</summary>
internal sealed class SimpleIndexedFaces : MeasuringRule<IfcPolygonalFaceSet>
{
    public override string Code => "TAS001";

    public override IfcReleases Releases => IfcReleases.Ifc4 | IfcReleases.Ifc4x3;

    public override string Requirement => "No loop of a polygonal face set crosses or touches itself.";

    public override string Explanation => SimpleLoops.WhatToDo;

    protected override void Check(IfcPolygonalFaceSet instance, Measurer measurer)
    {
        FaceMesh mesh = measurer.Meshes.Of(instance, measurer);
        double precision = measurer.Context.GetPrecision(instance);
        foreach (MeshLoop loop in mesh.Loops)
        {
            string? fault = FindRepeat(mesh, loop, precision) ?? measurer.FindCrossing(mesh, loop, precision);
            if (fault is not null)
            {
                string which = loop.IsOuter ? "The outer loop" : "An inner loop";
                StepEntity source = mesh.SourceOf(loop);
                measurer.ReportOnce(source, $"{which} of {source} in {instance} intersects itself: {fault}.");
            }
        }
    }

    private static string? FindRepeat(FaceMesh mesh, MeshLoop loop, double precision)
    {
        for (int corner = 0; corner < loop.CornerCount; corner++)
        {
            Chord side = mesh.SideOf(loop, corner);
            if (side.Along.Length < precision)
            {
                return $"it repeats the point {side.Start}";
            }
        }

        return null;
    }
}
