using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Solids;

/// <summary>A proposition on how a shell uses its edges. It leaves out the shells that GEM001 checks.</summary>
internal abstract class ShellEdgeRule<T> : MeasuringRule<T>
    where T : IfcConnectedFaceSet
{
    protected sealed override void Check(T instance, Measurer measurer)
    {
        if (FacetedShells.Contains(instance, measurer.Context))
        {
            return;
        }

        if (FindFault(measurer.Meshes.Of(instance, measurer).Edges) is { } fault)
        {
            measurer.Context.Report(instance, $"In {instance}, {fault}.");
        }
    }

    protected abstract string? FindFault(EdgeUses edges);
}

internal sealed class ClosedShellEdges : ShellEdgeRule<IfcClosedShell>
{
    public override string Code => "IfcClosedShell.IP1";

    public override string Requirement => "Each edge of a closed shell is used exactly twice.";

    public override string Explanation => WatertightSolids.WhatToDo;

    protected override string? FindFault(EdgeUses edges) => edges.Open ?? edges.Crowded;
}

internal sealed class OpenShellEdges : ShellEdgeRule<IfcOpenShell>
{
    public override string Code => "IfcOpenShell.IP3";

    public override string Requirement => "No edge of an open shell is used more than twice.";

    public override string Explanation =>
        "Three or more faces of a surface meet in one edge, so it has no clear front and back. "
        + "Remove doubled faces, or split it into several surfaces.";

    protected override string? FindFault(EdgeUses edges) => edges.Crowded;
}

internal sealed class OrientedShells<T> : ShellEdgeRule<T>
    where T : IfcConnectedFaceSet
{
    public override string Code => $"{typeof(T).Name}.IP2";

    public override string Requirement => "The two faces at an edge of a shell use it in opposite directions.";

    public override string Explanation =>
        "A face is flipped against its neighbours, so it may be invisible from outside and volumes come out wrong. "
        + "Unify the normals in the program that made it.";

    protected override string? FindFault(EdgeUses edges) => edges.Misdirected;
}
