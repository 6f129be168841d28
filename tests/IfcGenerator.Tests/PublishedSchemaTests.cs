using ExpressParser;
using ExpressParser.Model;
using IfcCodegen;
using IfcGenerator.Inputs;

namespace IfcGenerator.Tests;

public class PublishedSchemaTests
{
    [Theory]
    [InlineData("IFC2X3_TC1.exp", "IFC2X3")]
    [InlineData("IFC4.exp", "IFC4")]
    [InlineData("IFC4X3_ADD2.exp", "IFC4X3_ADD2")]
    public void With_its_errata_an_official_schema_has_no_diagnostic_and_every_rule_and_function(
        string file,
        string name
    )
    {
        string text = File.ReadAllText(TestFiles.OfficialSchema(file));
        var consumer = new Consumer([
            new InputFile("/app/Ifc.exp", text),
            new InputFile("/app/Ifc.errata", File.ReadAllText(TestFiles.InRepository($"schema/errata/{name}.errata"))),
            new InputFile(
                "/app/Ifc.explanations",
                File.ReadAllText(TestFiles.InRepository("schema/explanations/IFC.explanations"))
            ),
        ]);

        Assert.Empty(consumer.Output.Diagnostics);
        AssertAllIsEmitted(text, consumer);
    }

    [Fact]
    public void AP203_compiles_whole() => Compile("step/ap203.exp");

    [Fact]
    public void A_draft_release_reads_its_road_with_no_unknown_type()
    {
        using StepModel road = StepModel.Open(
            TestFiles.Corpus("models/KIT-Simple-Road-Test-Web-IFC4x3_RC2.ifc"),
            Compile("releases/IFC4x3_RC2.exp")
        );

        Assert.All(road.All<StepEntity>(), entity => Assert.True(entity.EntityType.IsKnown));
        Assert.True(road.Validate().IsComplete);
    }

    [Fact]
    public void AP214_reads_and_validates_its_parts()
    {
        StepSchema schema = Compile("step/AP214E3_2010.exp");
        StepModel[] parts =
        [
            .. Directory
                .GetFiles(TestFiles.Corpus("step"), "*.stp")
                .Order()
                .Select(path => StepModel.Open(path, schema)),
        ];

        Assert.Equal(
            (4, 6425, 403),
            (parts.Length, parts[0].Count, parts[0].All<StepEntity>().Count(entity => entity.EntityType.IsComplex))
        );
        Assert.All(parts.Select(part => part.Validate()), report =>
        {
            Assert.True(report.IsComplete);
            Assert.DoesNotContain(report.Findings, finding =>
                finding.Kind == FindingKind.Syntax
                || finding.Rule is "Schema.UnknownEntity" or "text_style_with_box_characteristics.wr1"
            );
            Assert.Contains(report.Findings, finding => finding.Rule == "product_requires_id_owner.wr1");
        });
    }

    private static StepSchema Compile(string corpusPath)
    {
        string text = File.ReadAllText(TestFiles.Corpus(corpusPath));
        var consumer = new Consumer(text);
        Assert.All(consumer.Output.Diagnostics, diagnostic =>
            Assert.Equal(DiagnosticKind.UnknownTypeName, diagnostic.Kind)
        );
        AssertAllIsEmitted(text, consumer);
        return consumer.Schema;
    }

    private static bool IsTooWide(string line) => line.Length > 140;

    private static void AssertAllIsEmitted(string text, Consumer consumer)
    {
        Assert.Empty(consumer.Output.Files.SelectMany(file => file.Text.Split('\n')).Where(IsTooWide).Take(10));

        Schema parsed = ExpressCompiler.Compile([new SourceFile("", text)]).Schemas.Single();
        Algorithm[] algorithms = [.. parsed.Declarations.OfType<Algorithm>()];
        List<string> expected =
        [
            .. parsed.Types.SelectMany(type => type.Rules, (type, rule) => $"Where {type}.{rule.Label}"),
            .. parsed
                .Types.OfType<Entity>()
                .SelectMany(type => type.UniqueRules, (type, rule) => $"Unique {type}.{rule.Label}"),
            .. algorithms.SelectMany(algorithm => algorithm.Rules, (owner, rule) => $"Global {owner}.{rule.Label}"),
        ];
        StepSchema compiled = consumer.Schema;
        var emitted = compiled.Types.SelectMany(type => type.Rules).Concat(compiled.GlobalRules);

        Assert.Equal(expected.Order(), emitted.Select(rule => $"{rule.Kind} {rule.Name}").Order());
        Type functions = compiled.GetType().Assembly.GetTypes().Single(type => type.Name == "SchemaFunctions");
        Assert.Equal(
            algorithms.Length + parsed.Declarations.OfType<Constant>().Count(),
            functions.GetMethods().Count(method => method.IsStatic)
        );
    }
}
