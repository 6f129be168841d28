using IfcCodegen.Geometry;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;

namespace IfcCodegen.Checks.Standard.Curves;

/// <summary>Compares the two forms of a surface curve.</summary>
internal static class CurveComparison
{
    /// <summary>A point of one curve that is off the other. Of an endless one, a stretch stands for all.</summary>
    public static Vector3d? FindStray(Curve curve, Curve other, ShapeContext reading)
    {
        foreach (double parameter in Probes(curve, reading))
        {
            Vector3d point = curve.PointAt(parameter);
            Vector3d nearest = other.PointAt(other.ParameterOf(point, reading.Work));
            if ((nearest - point).Length > reading.Tolerance.Coincidence)
            {
                return point;
            }
        }

        return null;
    }

    /// <summary>Rising parameters that follow a curve: the ends of its chords, and their middles.</summary>
    public static List<double> Probes(Curve curve, ShapeContext reading)
    {
        List<double> samples = curve.IsBounded ? curve.Sample(reading.Tolerance, reading.Work) : [0, 1];
        List<double> probes = [samples[0]];
        for (int i = 1; i < samples.Count; i++)
        {
            probes.Add((samples[i - 1] + samples[i]) / 2);
            probes.Add(samples[i]);
        }

        return probes;
    }
}
