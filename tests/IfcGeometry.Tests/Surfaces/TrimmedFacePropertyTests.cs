using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Surfaces;
using IfcCodegen.Geometry.Surfaces.Meshing;

namespace IfcCodegen.Geometry.Tests.Surfaces;

/// <summary>
/// A closed surface that random loops divide in two must come together again, whole and without a fold.
/// </summary>
public sealed class TrimmedFacePropertyTests
{
    private const int Trials = 40;
    private const int LoopPoints = 150;

    /// <summary>The share of the surface's area that coarse chords may lose.</summary>
    private const double MaxLostShare = 0.015;

    /// <summary>Twice the share of the surface's area that may face inward, in slivers beside the loops.</summary>
    private const double MaxFoldedShare = 1e-5;

    private static readonly Tolerance Coarse = new(Deflection: 0.02, Angle: Math.PI / 12, Coincidence: 1e-5);

    [Fact]
    public void A_wavy_loop_anywhere_on_a_sphere_divides_it() =>
        Check(new SphereSurface(Transform3d.Identity, 1), 4 * Math.PI, random =>
        {
            Vector3d axis = new Vector3d(
                random.NextDouble() - 0.5,
                random.NextDouble() - 0.5,
                random.NextDouble() - 0.5
            ).Normalized();
            Vector3d reference = axis.AnyPerpendicular();
            var frame = new Transform3d(reference, Vector3d.Cross(axis, reference), axis, default);
            var turned = new SphereSurface(frame, 1);
            double latitude = (random.NextDouble() * 2) - 1;
            Func<double, double> wave = Wave(random);
            return [angle => turned.PointAt(new Vector2d(angle, latitude + wave(angle)))];
        });

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 0)]
    [InlineData(0, 1)]
    [InlineData(1, 1)]
    public void Wavy_loops_divide_a_torus_however_they_wind(int roundAxis, int roundTube)
    {
        var torus = new TorusSurface(Transform3d.Identity, 2, 1);
        Check(torus, 4 * Math.PI * Math.PI * 2, random =>
        {
            Vector2d start = new Vector2d(random.NextDouble(), random.NextDouble()) * Math.Tau;
            Vector2d along = new Vector2d(roundAxis, roundTube);
            Func<double, double> wave = Wave(random);
            double width = 1 + (random.NextDouble() * 2);
            Vector2d across = along.Left.Normalized();
            if (along == default)
            {
                return [OnPatchOutline];
            }

            return
            [
                angle => torus.PointAt(start + (along * angle) + (across * wave(angle))),
                angle => torus.PointAt(start - (along * angle) + (across * (width + wave(angle)))),
            ];

            Vector3d OnPatchOutline(double angle)
            {
                var outward = new Vector2d(Math.Cos(angle), Math.Sin(angle));
                return torus.PointAt(start + (outward * (width - 0.3 + wave(angle))));
            }
        });
    }

    private static Func<double, double> Wave(Random random)
    {
        int lobes = random.Next(1, 6);
        double phase = random.NextDouble() * Math.Tau;
        double height = random.NextDouble() * 0.4;
        return angle => height * Math.Sin((lobes * angle) + phase);
    }

    private static int[] LoopAlong(Func<double, Vector3d> path, ShellEdges edges) =>
        [.. Enumerable.Range(0, LoopPoints).Select(i => edges.VertexAt(path(i * Math.Tau / LoopPoints)))];

    private static double DoubledInwardArea(TriangleMesh mesh, Surface surface)
    {
        Vector3d[] vertices = [.. mesh.Vertices];
        double inward = 0;
        foreach (Triangle triangle in mesh.Triangles)
        {
            Vector3d outward = surface.NormalAt(surface.ParametersOf(vertices[triangle.A]));
            inward -= Math.Min(0, Vector3d.Dot(MeshMeasures.Normal(vertices, triangle), outward));
        }

        return inward;
    }

    private static void Check(Surface surface, double area, Func<Random, Func<double, Vector3d>[]> loopsOf)
    {
        for (int seed = 0; seed < Trials; seed++)
        {
            var shell = new ShellMesher(Coarse, WorkMeter.Unlimited());
            int[][] loops = [.. loopsOf(new Random(seed)).Select(path => LoopAlong(path, shell.Edges))];
            int[][] reversed = [.. loops.Select(loop => Enumerable.Reverse(loop).ToArray())];
            var left = new FaceOutline(surface, loops, SameSense: true, FaceBounding.Unstated);
            shell.Add(left, failure => throw failure);
            shell.Add(left with { Loops = reversed }, failure => throw failure);

            TriangleMesh mesh = shell.Finish();
            double folded = DoubledInwardArea(mesh, surface);
            Assert.True(MeshMeasures.IsClosed(mesh), $"Seed {seed} leaves it open.");
            Assert.True(folded < area * MaxFoldedShare, $"Seed {seed} folds an area of {folded / 2}.");
            Assert.Equal(area, MeshMeasures.Area(mesh), area * MaxLostShare);
        }
    }
}
