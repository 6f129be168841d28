using IfcCodegen.Geometry.Booleans;
using IfcCodegen.Geometry.Meshes;

namespace IfcCodegen.Geometry.Reading;

/// <summary>Runs the kernel's booleans on solids, at the file's precision, and notes what they had to guess.</summary>
internal static class SolidBooleans
{
    /// <summary>Up to this many planes, a pass for each is cheaper than one pass with their convex cell.</summary>
    public const int MaxPlanesOneByOne = 32;

    /// <summary>The distance within which faces are flush when a solid is cut.</summary>
    public static double CoincidenceFor(Solid host, Tolerance tolerance) =>
        tolerance.HasCoarsePrecision ? tolerance.CoincidenceForCutting(host.Thickness) : tolerance.Coincidence;

    public static Solid Unite(Solid host, List<Cutter> added, ShapeContext context)
    {
        double coincidence = CoincidenceFor(host, context.Tolerance);
        List<TriangleMesh> operands = [host.Triangulated(context.Work)];
        foreach ((_, Solid solid) in added)
        {
            coincidence = Math.Min(coincidence, CoincidenceFor(solid, context.Tolerance));
            operands.Add(solid.Triangulated(context.Work));
        }

        var boolean = new MeshBoolean(coincidence, context.Work, context.MayGuess);
        var union = new Solid(boolean.Union(operands));
        NoteFilled(boolean, added, context);
        return union;
    }

    public static Solid Intersect(Solid host, Cutter other, ShapeContext context)
    {
        double coincidence = Math.Min(
            CoincidenceFor(host, context.Tolerance),
            CoincidenceFor(other.Solid, context.Tolerance)
        );
        var boolean = new MeshBoolean(coincidence, context.Work, context.MayGuess);
        TriangleMesh common = boolean.Intersect(
            host.Triangulated(context.Work),
            other.Solid.Triangulated(context.Work)
        );
        NoteFilled(boolean, [other], context);
        return new Solid(common);
    }

    /// <summary>The solid itself where nothing is cut off.</summary>
    public static Solid Clip(Solid host, ClippingPlane plane, ShapeContext context)
    {
        if (host.IsEmpty)
        {
            return host;
        }

        TriangleMesh whole = host.Triangulated(context.Work);
        double coincidence = CoincidenceFor(host, context.Tolerance);
        TriangleMesh kept = PlaneClipper.Clip(whole, plane.Point, plane.Normal, coincidence, context.Work);
        return kept == whole ? host : new Solid(kept);
    }

    public static Solid Clip(Solid host, ReadOnlySpan<ClippingPlane> planes, ShapeContext context)
    {
        if (host.IsEmpty || planes.IsEmpty)
        {
            return host;
        }

        context.Work.Charge(planes.Length);
        List<ClippingPlane> reaching = [];
        foreach (ClippingPlane plane in planes)
        {
            if (plane.HeightOf(host.Bounds) > context.Tolerance.Coincidence)
            {
                reaching.Add(plane);
            }
        }

        if (reaching.Count > MaxPlanesOneByOne)
        {
            var boolean = new MeshBoolean(CoincidenceFor(host, context.Tolerance), context.Work);
            return new Solid(boolean.Clip(host.Triangulated(context.Work), reaching));
        }

        Solid rest = host;
        foreach (ClippingPlane plane in reaching)
        {
            rest = Clip(rest, plane, context);
        }

        return rest;
    }

    public static void NoteFilled(MeshBoolean boolean, List<Cutter> operands, ShapeContext context)
    {
        foreach ((StepEntity source, Solid solid) in operands)
        {
            if (solid.Prism is null && boolean.WasFilled(solid.Triangulated(context.Work)))
            {
                context.NoteGuess(source, "It is used as a solid, but has flat gaps. They are filled.");
            }
        }
    }
}
