using System.Globalization;
using IfcCodegen.Buildings;
using Microsoft.CodeAnalysis;

namespace IfcCodegen.PropertySets.Tests;

public sealed class StandardSetTests
{
    [Theory]
    [InlineData("Ifc2x3")]
    [InlineData("Ifc4")]
    [InlineData("Ifc4x3")]
    public void Every_set_of_a_release_compiles_without_a_warning(string release)
    {
        UserProject project = Asking("include *", release);
        IEnumerable<string> sets = StandardTemplates.Of(release)!.Names.Select(name => $"typeof({name})");
        string usesAll =
            $"namespace IfcCodegen.{release}; class Uses {{ public object[] All = [{string.Join(',', sets)}]; }}";

        Assert.Empty(project.Compile(usesAll));
    }

    [Fact]
    public void Only_what_is_named_is_generated()
    {
        GeneratorRunResult result = Asking("include Pset_Unused;Qto_WallB*;specs/*.ids").Generate();

        Assert.Empty(result.Diagnostics);
        Assert.Equal("IfcCodegen.Ifc4/Qto_WallBaseQuantities.g.cs", Assert.Single(result.GeneratedSources).HintName);
    }

    [Theory]
    [InlineData("IfcWallStandardCase", "Pset_WallCommon", true)]
    [InlineData("IfcWallType", "Pset_WallCommon", true)]
    [InlineData("IfcSlab", "Pset_WallCommon", false)]
    [InlineData("IfcElement", "Pset_WallCommon", false)]
    [InlineData("IfcWallType", "Qto_WallBaseQuantities", false)]
    public void A_set_is_offered_only_where_it_applies(string entity, string set, bool isOffered)
    {
        string use = $"using IfcCodegen.Ifc4; class Use {{ object Of({entity} owner) => owner.{set}(); }}";

        List<Diagnostic> faults = Asking($"name {set}").Compile(use);

        Assert.Equal(isOffered ? [] : ["CS1929"], faults.Select(fault => fault.Id));
    }

    [Fact]
    public void A_release_that_the_project_generates_gives_the_same_code_as_a_referenced_one()
    {
        string express = File.ReadAllText(TestFiles.OfficialSchema("IFC4.exp"));
        UserProject generating = new UserProject("include *")
            .WithBuildings()
            .WithTemplates("Ifc4")
            .WithFile("IFC4.exp", express, "Namespace", "IfcCodegen.Ifc4");

        Assert.Equal(TextsOf(Asking("include *")), TextsOf(generating));
    }

    [Theory]
    [InlineData("name Pset_WalCommon", "Pset_WallCommon")]
    [InlineData("name pset_wallcommon", "Pset_WallCommon")]
    [InlineData("name Qto_Wall", "Qto_WallBaseQuantities")]
    [InlineData("include Qto_Wlal*", "Qto_WallBaseQuantities")]
    public void An_unknown_name_is_an_error_with_the_nearest(string line, string nearest)
    {
        Diagnostic fault = Assert.Single(Asking(line).Generate().Diagnostics);

        Assert.Equal(("IFCP001", "App.csproj"), (fault.Id, fault.Location.GetLineSpan().Path));
        Assert.EndsWith($"'{nearest}'.", fault.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }

    [Fact]
    public void An_item_that_gives_nothing_says_what_the_project_lacks()
    {
        var project = new UserProject("name Pset_WallCommon");

        Assert.Equal("IFCP002", Assert.Single(project.Generate().Diagnostics).Id);
        Assert.Equal("IFCP101", Assert.Single(project.WithBuildings().Generate().Diagnostics).Id);
        Assert.Equal("IFCP102", Assert.Single(project.WithRelease("Ifc4").Generate().Diagnostics).Id);
    }

    private static UserProject Asking(string line, string release = "Ifc4") =>
        new UserProject(line).WithBuildings().WithRelease(release).WithTemplates(release);

    private static string[] TextsOf(UserProject project) =>
        [.. project.Generate().GeneratedSources.Select(source => source.SourceText.ToString())];
}
