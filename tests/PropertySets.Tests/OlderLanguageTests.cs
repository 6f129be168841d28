using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IfcCodegen.PropertySets.Tests;

public class OlderLanguageTests
{
    [Fact]
    public void CSharp_9_makes_a_ready_made_entity_and_sets_its_properties()
    {
        const string Source = """
            using IfcCodegen;
            using IfcCodegen.Ifc4;

            internal static class Program
            {
                public static void Run(StepModel model)
                {
                    IfcWall wall = model.Add(new IfcWall { GlobalId = IfcGuid.New() });
                    wall.Pset_WallCommon().FireRating = "EI60";
                    wall.Pset_WallCommon().Status = PEnum_ElementStatus.NEW;
                }
            }
            """;
        var csharp9 = new CSharpParseOptions(LanguageVersion.CSharp9, DocumentationMode.Diagnose);
        UserProject project = new UserProject("name Pset_WallCommon") { ParseOptions = csharp9 }
            .WithBuildings()
            .WithRelease("Ifc4")
            .WithTemplates("Ifc4");

        Assert.Empty(project.Compile(Source));
    }
}
