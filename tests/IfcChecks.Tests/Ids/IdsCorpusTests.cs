using System.Text.Json;

namespace IfcCodegen.Checks.Tests.Ids;

public class IdsCorpusTests
{
    [Fact]
    public void EachOfBuildingSmartsCasesHasTheVerdictOfItsName()
    {
        StepSchema[] schemas = Releases.All();
        string[] cases = Directory.GetFiles(TestFiles.Corpus("ids"), "*-*.ids", SearchOption.AllDirectories);
        List<string> misses = [];
        foreach (string path in cases.Where(path => !path.Contains("examples", StringComparison.Ordinal)))
        {
            using StepModel model = StepModel.Open(Path.ChangeExtension(path, ".ifc"), schemas);
            IdsReport report = model.CheckIds(IdsDocument.Load(path));
            bool shouldPass = Path.GetFileName(path).StartsWith("pass-", StringComparison.Ordinal);
            if (!report.IsComplete || report.IsValid != shouldPass)
            {
                ValidationReport findings = report.ToValidationReport(TestContext.Current.CancellationToken);
                misses.Add($"{path}: {string.Join(" ", findings.Findings)}");
            }
        }

        Assert.NotEmpty(cases);
        Assert.True(misses.Count == 0, string.Join("\n", misses));
    }

    [Fact]
    public void ThePublishedExamplesAreRead()
    {
        string[] examples = Directory.GetFiles(TestFiles.Corpus("ids/examples"), "*.ids");

        Assert.NotEmpty(examples);
        Assert.All(examples, path => Assert.NotEmpty(IdsDocument.Load(path).Specifications));
    }

    [Fact]
    public void WholeBuildingsHaveTheCountsThatAnotherToolFinds()
    {
        IdsDocument ids = IdsDocument.Load(TestFiles.Corpus("ids/building.ids"));
        using JsonDocument expected = JsonDocument.Parse(File.ReadAllText(TestFiles.Corpus("expected/ids.json")));
        List<string> misses = [];
        foreach (JsonProperty file in expected.RootElement.EnumerateObject())
        {
            using StepModel model = StepModel.Open(TestFiles.Corpus(file.Name), Releases.All());
            IdsReport report = model.CheckIds(ids);
            foreach (JsonProperty counts in file.Value.EnumerateObject())
            {
                IdsResult result = report.Results.Single(result => result.Specification.Name == counts.Name);
                int failing = result.Failures.DistinctBy(failure => failure.Instance).Count();
                if (result.ApplicableCount != counts.Value[0].GetInt32() || failing != counts.Value[1].GetInt32())
                {
                    misses.Add($"{file.Name} {result}");
                }
            }
        }

        Assert.True(misses.Count == 0, string.Join("\n", misses));
    }
}
