using IfcCodegen.Core;

namespace IfcCodegen.Buildings.Tests.Restructuring;

/// <summary>Every job on real files: no rule is newly broken, and no shape moves.</summary>
public class CorpusTests
{
    /// <summary>The larger files are left to the tool's own run over the corpus.</summary>
    private const int MaxBytes = 120_000;

    [Theory]
    [InlineData("samples")]
    [InlineData("models")]
    public void No_job_breaks_a_rule_or_moves_a_shape(string folder)
    {
        StepSchema[] releases = Releases.All();
        string[] files = Directory.GetFiles(TestFiles.Corpus(folder), "*.ifc");
        List<string> faults = [];
        foreach (string file in files.Where(file => new FileInfo(file).Length < MaxBytes))
        {
            using StepModel model = StepModel.Open(file, releases);
            faults.AddRange(FaultsOf(model).Select(fault => $"{Path.GetFileName(file)} {fault}"));
        }

        Assert.NotEmpty(files);
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    internal static List<string> FaultsOf(StepModel model)
    {
        HashSet<string> broken = [.. model.BrokenRules()];
        Dictionary<string, Checks.Extent> extents = model.Extents();
        IfcElement[] elements = [.. model.View(CoreSchema.Instance).All<IfcElement>().Where(IsNoFeature)];
        List<string> faults = [];

        void Check(string job, StepModel result, IEnumerable<string> more)
        {
            IEnumerable<string> found = result.BrokenRules().Except(broken).Concat(result.Moved(extents)).Concat(more);
            faults.AddRange(found.Take(2).Select(fault => $"{job}: {fault}"));
        }

        foreach (bool isImperial in new[] { true, false })
        {
            using StepModel merged = Checks.EmptyProject(model.Schema.Name, isImperial);
            merged.Merge(model);
            ModelChanges changes = model.Compare(merged);
            IEnumerable<string> lost = changes.Removed.Select(gone => $"{gone} is lost");
            Check(isImperial ? "merge into feet" : "merge into metres", merged, lost.Concat(changes.Changed.Lines()));
        }

        using (StepModel extract = model.Extract(elements.Where((_, i) => i % 2 == 0)))
        {
            Check("extract", extract, model.Compare(extract).Changed.Lines());
        }

        using (model.BeginTransaction())
        {
            model.RemoveElements(elements.Where((_, i) => i % 2 == 0));
            Check("remove", model, []);
        }

        using (model.BeginTransaction())
        {
            foreach (IfcElement element in elements.Take(3))
            {
                string duplicate = model.Duplicate(element).GlobalId();
                if (extents.TryGetValue(element.GlobalId(), out Checks.Extent? extent))
                {
                    extents[duplicate] = extent;
                }
            }

            model.Purge();
            model.Merge(model.Extract(elements));
            Check("duplicate, purge and merge with itself", model, []);
        }

        return faults;
    }

    private static bool IsNoFeature(IfcElement element) => element is not IfcFeatureElement;
}
