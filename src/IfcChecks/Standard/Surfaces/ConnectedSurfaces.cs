using IfcCodegen.Checks.Measuring;
using IfcCodegen.Core;
using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Surfaces;

internal sealed class ConnectedSurfaces : MeasuringRule<IfcSweptSurface>
{
    public override string Code => "IfcSurface.IP2";

    public override string Requirement => "A surface is in one piece, so a swept one has a profile of one curve.";

    public override string Explanation =>
        "One surface is made of separate sheets, of which other programs may show only one. Model each as a "
        + "surface of its own.";

    protected override void Check(IfcSweptSurface instance, Measurer measurer)
    {
        if (SurfaceChecks.SoleCurveOf(instance) is not null)
        {
            return;
        }

        ShapeContext reading = measurer.ReadingFor(instance);
        List<Vector3d[]> paths = SurfaceChecks.PathsOf(instance, reading);
        if (paths.Count < 2)
        {
            return;
        }

        List<Chord>[] chains = [.. paths.Select(path => CurveChecks.ChordsThrough(path, reading))];
        HashSet<int> apart = [.. Enumerable.Range(1, chains.Length - 1)];
        Stack<int> reached = new([0]);
        while (reached.Count > 0)
        {
            List<Chord> chain = chains[reached.Pop()];
            foreach (int other in apart.Where(other => Touch(chain, chains[other], reading)).ToList())
            {
                apart.Remove(other);
                reached.Push(other);
            }
        }

        if (apart.Count > 0)
        {
            string message = $"{instance} is in pieces: the curve at {paths[apart.Min()][0]} is apart from the first.";
            measurer.Context.Report(instance, message);
        }
    }

    private static bool Touch(List<Chord> first, List<Chord> second, ShapeContext reading)
    {
        reading.Work.Charge(1 + ((long)first.Count * second.Count));
        return first.Any(one => second.Any(other => one.DistanceTo(other) < reading.Tolerance.Coincidence));
    }
}
