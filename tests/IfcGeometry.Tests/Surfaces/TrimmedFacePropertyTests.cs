using IfcCodegen.Geometry.Meshes;
using IfcCodegen.Geometry.Surfaces;
using IfcCodegen.Geometry.Surfaces.Meshing;

namespace IfcCodegen.Geometry.Tests.Surfaces;

/// <summary>A closed surface that random loops divide in two must come together again, whole and without a fold.</summary>
public sealed class TrimmedFacePropertyTests
{
    private const int Trials = 40;
    private static readonly Tolerance Coarse = new(0.02, Math.PI / 12, 1e-5);

    [Fact]
    public void A_wavy_loop_anywhere_on_a_sphere_divides_it() =>
        Check(new SphereSurface(Transform3d.Identity, 1), 4 * Math.PI, random =>
        {
            Vector3d axis = new Vector3d(
                random.NextDouble() - 0.5,
                random.NextDouble() - 0.5,
                random.NextDouble() - 0.5
            ).Normalized();
            var turned = new SphereSurface(
                new Transform3d(axis.AnyPerpendicular(), Vector3d.Cross(axis, axis.AnyPerpendicular()), axis, default),
                1
            );
            (double latitude, Func<double, double> wave) = ((random.NextDouble() * 2) - 1, Wave(random));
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
            (Vector2d start, Vector2d along) = (
                new Vector2d(random.NextDouble(), random.NextDouble()) * Math.Tau,
                new Vector2d(roundAxis, roundTube)
            );
            (Func<double, double> wave, double width) = (Wave(random), 1 + (random.NextDouble() * 2));
            Vector2d across = along.Left.Normalized();
            return along == default
                ?
                [
                    angle =>
                        torus.PointAt(
                            start + (new Vector2d(Math.Cos(angle), Math.Sin(angle)) * (width - 0.3 + wave(angle)))
                        ),
                ]
                :
                [
                    angle => torus.PointAt(start + (along * angle) + (across * wave(angle))),
                    angle => torus.PointAt(start - (along * angle) + (across * (width + wave(angle)))),
                ];
        });
    }

    private static Func<double, double> Wave(Random random)
    {
        (int lobes, double phase, double height) = (
            random.Next(1, 6),
            random.NextDouble() * Math.Tau,
            random.NextDouble() * 0.4
        );
        return angle => height * Math.Sin((lobes * angle) + phase);
    }

    private static void Check(Surface surface, double area, Func<Random, Func<double, Vector3d>[]> loopsOf)
    {
        for (int seed = 0; seed < Trials; seed++)
        {
            var shell = new ShellMesher(Coarse, CancellationToken.None);
            int[][] loops =
            [
                .. loopsOf(new Random(seed))
                    .Select(path =>
                        Enumerable.Range(0, 150).Select(i => shell.Edges.VertexAt(path(i * Math.Tau / 150))).ToArray()
                    ),
            ];
            shell.Add(new FaceOutline(surface, loops, SameSense: true, FaceBounding.Unstated), failure =>
                throw failure
            );
            shell.Add(
                new FaceOutline(
                    surface,
                    [.. loops.Select(loop => Enumerable.Reverse(loop).ToArray())],
                    SameSense: true,
                    FaceBounding.Unstated
                ),
                failure => throw failure
            );

            TriangleMesh mesh = shell.Finish();
            Vector3d[] vertices = [.. mesh.Vertices];
            double folded = mesh.Triangles.Sum(at =>
                Math.Min(
                    0,
                    Vector3d.Dot(
                        MeshMeasures.Normal(vertices, at),
                        surface.NormalAt(surface.ParametersOf(vertices[at.A]))
                    )
                )
            );
            Assert.True(MeshMeasures.IsClosed(mesh), $"Seed {seed} leaves it open.");
            Assert.True(folded > -area * 1e-5, $"Seed {seed} folds an area of {-folded / 2}.");
            Assert.Equal(area, MeshMeasures.Area(mesh), area * 0.015);
        }
    }
}
