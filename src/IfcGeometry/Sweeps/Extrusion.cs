using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Profiles;

namespace IfcCodegen.Geometry.Sweeps;

/// <summary>The extrusions that are no plain prism: those that taper, and those of curves.</summary>
internal static class Extrusion
{
    /// <summary>Sweeps a profile that turns into another of the same layout, or stays itself.</summary>
    public static TriangleMesh Sweep(Profile start, Profile end, Vector3d sweep, Tolerance tolerance, WorkMeter work)
    {
        int steps = Morph.Steps(start, end, tolerance);
        IEnumerable<Section> sections = Enumerable.Range(0, steps + 1).Select(SectionAt);
        return Loft.Through(sections, steps, closed: false, tolerance, work);

        Section SectionAt(int step)
        {
            double part = (double)step / steps;
            return new Section(Morph.Between(start, end, part), Transform3d.Translation(sweep * part));
        }
    }
}
