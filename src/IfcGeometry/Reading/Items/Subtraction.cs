using IfcCodegen.Geometry.Booleans;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>A solid to be taken away, and the opening or operand to name if that fails.</summary>
internal sealed record Cutter(StepEntity Source, Solid Solid);

/// <summary>Takes solids away from another in the cheapest way. A cut that fails is reported and left out.</summary>
internal static class Subtraction
{
    /// <summary>The host itself where no cutter reaches into its box.</summary>
    public static Solid Apply(Solid host, StepEntity hostSource, List<Cutter> cutters, ShapeContext context)
    {
        double coincidence = SolidBooleans.CoincidenceFor(host, context.Tolerance);
        context.Work.Charge(cutters.Count);
        List<Cutter> near = cutters.FindAll(cutter => cutter.Solid.Bounds.Overlaps(host.Bounds, -coincidence));
        if (near.Count == 0)
        {
            return host;
        }

        try
        {
            return Cut(host, near, coincidence, context);
        }
        catch (Exception exception) when (ProblemLog.IsLocal(exception))
        {
            // Cutting one by one finds the cutter at fault and reports it, and the other cuts are still made.
            Solid rest = host;
            foreach (Cutter cutter in near)
            {
                rest = CutOrReport(rest, cutter, hostSource, coincidence, context);
            }

            return rest;
        }
    }

    private static Solid CutOrReport(
        Solid host,
        Cutter cutter,
        StepEntity hostSource,
        double coincidence,
        ShapeContext context
    )
    {
        try
        {
            return Cut(host, [cutter], coincidence, context);
        }
        catch (Exception exception) when (ProblemLog.IsLocal(exception))
        {
            context.Report(cutter.Source, exception, $"It is not cut out of {hostSource}.");
            return host;
        }
    }

    private static Solid Cut(Solid host, List<Cutter> cutters, double coincidence, ShapeContext context)
    {
        List<Prism> prisms = [];
        List<TriangleMesh> meshes = [];
        foreach ((_, Solid cutter) in cutters)
        {
            if (host.Prism is not null && cutter.Prism is not null)
            {
                prisms.Add(cutter.Prism);
            }
            else
            {
                meshes.Add(cutter.Triangulated(context.Work));
            }
        }

        TriangleMesh rest;
        if (prisms.Count > 0)
        {
            PrismCutter.TrySubtract(
                host.Prism!,
                prisms,
                coincidence,
                context.Work,
                out rest,
                out List<Prism> remaining
            );
            foreach (Prism prism in remaining)
            {
                meshes.Add(prism.ToMesh(context.Work));
            }
        }
        else
        {
            rest = host.Triangulated(context.Work);
        }

        if (meshes.Count > 0)
        {
            var boolean = new MeshBoolean(coincidence, context.Work, context.MayGuess);
            rest = boolean.Subtract(rest, meshes);
            SolidBooleans.NoteFilled(boolean, cutters, context);
        }

        bool isExtruded = prisms.Count > 0 && meshes.Count == 0;
        return new Solid(rest) { IsClosed = isExtruded ? true : null };
    }
}
