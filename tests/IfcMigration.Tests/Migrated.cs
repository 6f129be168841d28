using IfcCodegen.Geometry;

namespace IfcCodegen.Migration.Tests;

/// <summary>A migration's result as another program gets it: saved, and opened again.</summary>
internal sealed class Migrated : IDisposable
{
    private const double MaxVolumeError = 0.01;

    /// <summary>How far a box may move: this many metres, and this share of its size.</summary>
    private const double MaxBoxError = 0.002;

    public Migrated(StepModel source, string release)
    {
        StepSchema schema = Releases.Named(release);
        using MigrationResult result = source.MigrateTo(schema);
        using var file = new MemoryStream();
        result.Model.Save(file);
        Source = source;
        Model = StepModel.Open(file.ToArray(), schema);
        Changes = result.Changes;
    }

    public StepModel Source { get; }

    public StepModel Model { get; }

    public IReadOnlyList<MigrationChange> Changes { get; }

    public static Migrated From(string from, string to, string records) => new(Releases.Open(from, records), to);

    public static List<Finding> FaultsOfStructure(StepModel model) =>
        [
            .. model
                .Validate()
                .Findings.Where(finding => finding.Severity == Severity.Error)
                .Where(finding => finding.Kind is FindingKind.Syntax or FindingKind.Attribute),
        ];

    public static Dictionary<string, Shape> ShapesOf(StepModel model) =>
        model
            .GetShapes(new MeshOptions { Quality = MeshQuality.Fine, IncludeSpaces = true })
            .Where(shape => shape.TriangleCount > 0)
            .DistinctBy(GlobalIdOf)
            .ToDictionary(GlobalIdOf);

    public IReadOnlyList<StepEntity> All(string entity) => Model.All(Model.Schema.FindType(entity)!);

    public StepEntity Single(string entity) => Assert.Single(All(entity));

    public void AssertSameShapes(Dictionary<string, Shape> before)
    {
        Dictionary<string, Shape> after = ShapesOf(Model);
        foreach ((string globalId, Shape expected) in before)
        {
            Assert.True(after.TryGetValue(globalId, out Shape? actual), $"{expected} is gone in {Model.Schema}.");
            string message = $"{expected} became {actual} in {Model.Schema}.";
            double volumeError = Math.Abs((expected.Volume - (actual.Volume ?? 0)) ?? 0);
            Assert.True(volumeError <= MaxVolumeError * (expected.Volume ?? 0), message);
            double slack = MaxBoxError * (1 + expected.Bounds.Size.Length);
            Assert.True((expected.Bounds.Min - actual.Bounds.Min).Length <= slack, message);
            Assert.True((expected.Bounds.Max - actual.Bounds.Max).Length <= slack, message);
        }
    }

    public void Dispose() => Model.Dispose();

    private static string GlobalIdOf(Shape shape) => shape.Instance.RecordValues[0].AsString();
}
