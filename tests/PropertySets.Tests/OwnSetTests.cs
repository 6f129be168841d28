using System.Globalization;
using DiffEngine;
using IfcGenerator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IfcCodegen.PropertySets.Tests;

/// <summary>A company's own sets. Most are generated for the core schema, so that they need no official file.</summary>
public sealed class OwnSetTests
{
    [Fact]
    public async Task The_code_compiles_and_is_as_in_its_snapshots()
    {
        DiffRunner.Disabled = true;
        UserProject project = OnCore().WithOwn("kilns.ifc").WithOwn("handover.ids");
        IEnumerable<Target> targets = project
            .Generate()
            .GeneratedSources.Select(source => new Target("txt", source.SourceText.ToString(), NameOf(source)));

        Assert.Empty(project.Compile());
        await Verifier
            .Verify(targets.ToList())
            .UseDirectory(TestFiles.InRepository("tests/PropertySets.Tests/Snapshots"))
            .UseFileName("Code");
    }

    [Fact]
    public void An_edit_to_the_code_does_not_generate_again()
    {
        UserProject project = OnCore().WithOwn("kilns.ifc");
        CSharpCompilation compilation = project.Compilation("class First;");
        GeneratorDriver driver = project.Driver().RunGenerators(compilation);

        SyntaxTree added = CSharpSyntaxTree.ParseText(
            "class Second;",
            (CSharpParseOptions)compilation.SyntaxTrees[0].Options
        );
        GeneratorRunResult again = driver.RunGenerators(compilation.AddSyntaxTrees(added)).GetRunResult().Results[0];

        IncrementalGeneratorRunStep step = Assert.Single(again.TrackedSteps[PropertySetGenerator.GenerationStep]);
        Assert.Equal(IncrementalStepRunReason.Cached, Assert.Single(step.Outputs).Reason);
    }

    [Theory]
    [InlineData("kilns.ifc", "(#21)", "(#22)", "IFCP003", 20, "#22 is no")]
    [InlineData("kilns.ifc", "'Heat',$", "'Heat' $", "IFCP003", 13, "Expected ','")]
    [InlineData("kilns.ifc", "END-ISO-10303-21;", "", "IFCP003", 24, "the end of the file")]
    [InlineData("kilns.ifc", ".Q_AREA.,$,$,$,$,$,$,$", ".Q_SIZE.", "IFCP003", 21, "Q_SIZE")]
    [InlineData("kilns.ifc", "IFCPROPERTYSETTEMPLATE", "IFCOTHER", "IFCP003", 1, "no IfcPropertySetTemplate")]
    [InlineData("kilns.ifc", "IfcSlab/", "IfcSlap/", "IFCP103", 9, "Did you mean 'IfcSlab'")]
    [InlineData("kilns.ifc", "'IfcLengthMeasure'", "'IfcLenghtMeasure'", "IFCP103", 14, "untyped")]
    [InlineData("handover.ids", "</info>", "</inf>", "IFCP003", 3, "'inf'")]
    [InlineData("handover.ids", "IFCDO{2}R", "IFC(", "IFCP003", 25, "pattern")]
    [InlineData("handover.ids", "<baseName><simpleValue>Years</simpleValue></baseName>", "", "IFCP003", 13, "baseName")]
    [InlineData("handover.ids", "<simpleValue>Years</simpleValue>", "", "IFCP103", 13, "left out")]
    [InlineData("handover.ids", "Years", "Keeper", "IFCP103", 1, "IfcLabel already")]
    public void A_fault_is_reported_at_its_line(
        string file,
        string right,
        string wrong,
        string code,
        int line,
        string cause
    )
    {
        string text = UserProject.Input(file).Replace(right, wrong, StringComparison.Ordinal);

        Diagnostic fault = Assert.Single(OnCore().WithOwn(file, text).Compile());

        FileLinePositionSpan place = fault.Location.GetLineSpan();
        Assert.Equal((code, file, line), (fault.Id, place.Path, place.StartLinePosition.Line + 1));
        Assert.Contains(cause, fault.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }

    [Fact]
    public void An_entity_of_a_DTD_is_not_expanded()
    {
        using var folder = new TemporaryFolder();
        var outside = new Uri(folder.Write("name.txt", "Outside"));
        string text = UserProject
            .Input("handover.ids")
            .Replace("<ids ", $"<!DOCTYPE ids [<!ENTITY name SYSTEM '{outside}'>]><ids ", StringComparison.Ordinal)
            .Replace("Years", "&name;", StringComparison.Ordinal);

        GeneratorRunResult result = OnCore().WithOwn("handover.ids", text).Generate();

        Assert.Equal("IFCP003", Assert.Single(result.Diagnostics).Id);
        Assert.Empty(result.GeneratedSources);
    }

    [Theory]
    [InlineData("class")]
    [InlineData("IfcWall")]
    [InlineData("PropertyKind")]
    [InlineData("ToString")]
    [InlineData("Named")]
    [InlineData("_owner")]
    [InlineData("Years")]
    [InlineData("1 &quot;*/&#10;&lt;b&gt;&#x2028;\\")]
    public void Any_name_gives_code_that_compiles(string name)
    {
        string text = UserProject.Input("handover.ids");
        foreach (string replaced in new[] { "Acme Handover", "Keeper", "Owner", "Who looks after it." })
        {
            text = text.Replace(replaced, name, StringComparison.Ordinal);
        }

        List<Diagnostic> faults = OnCore().WithOwn("handover.ids", text).Compile();

        Assert.DoesNotContain(faults, fault => fault.Id != "IFCP103");
    }

    [Fact]
    public void A_requirement_on_a_standard_set_adds_to_its_template()
    {
        string text = UserProject
            .Input("handover.ids")
            .Replace("Acme Handover", "Pset_WallCommon", StringComparison.Ordinal);
        UserProject project = OnCore().WithRelease("Ifc4").WithTemplates("Ifc4").WithOwn("handover.ids", text);

        const string Use = """
            using IfcCodegen.Ifc4;
            class Use { object Of(IfcWall wall) => (wall.Pset_WallCommon().FireRating, wall.Pset_WallCommon().Years); }
            """;
        Assert.Empty(project.Compile(Use));
    }

    [Fact]
    public void A_file_for_other_releases_only_is_not_passed_over_in_silence()
    {
        string text = UserProject.Input("handover.ids").Replace("IFC2X3 ", "", StringComparison.Ordinal);

        GeneratorRunResult result = OnCore().WithRelease("Ifc2x3").WithOwn("handover.ids", text).Generate();

        Assert.Equal("IFCP103", Assert.Single(result.Diagnostics).Id);
    }

    [Fact]
    public void The_specifications_of_the_corpus_give_code_that_compiles()
    {
        UserProject project = OnCore().WithRelease("Ifc4").WithTemplates("Ifc4");
        foreach (
            string path in Directory.GetFiles(TestFiles.Corpus("ids"), "*.ids", SearchOption.AllDirectories).Order()
        )
        {
            project.WithOwn(path, File.ReadAllText(path));
        }

        // Most of them are about other facets, and are refused for requiring no property.
        Assert.DoesNotContain(project.Compile(), fault => fault.Id is not ("IFCP003" or "IFCP103"));
        Assert.NotEmpty(project.Generate().GeneratedSources);
    }

    private static UserProject OnCore() => new UserProject().WithBuildings();

    private static string NameOf(GeneratedSourceResult source) => Path.GetFileName(source.HintName).Split('.')[0];
}
