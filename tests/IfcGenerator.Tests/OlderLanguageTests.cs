using IfcGenerator.Inputs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IfcGenerator.Tests;

/// <summary>Generated code in a project for a framework before .NET 7, with the C# 9 of Unity.</summary>
public class OlderLanguageTests
{
    private static readonly CSharpParseOptions CSharp9 = new(LanguageVersion.CSharp9, DocumentationMode.Diagnose);

    [Fact]
    public void The_rarer_constructs_compile()
    {
        var consumer = new Consumer(SnapshotTests.RarerConstructs, language: CSharp9);

        Assert.Equal(["constructs", "library"], consumer.Schemas.Select(schema => schema.Name).Order());
    }

    [Fact]
    public void A_program_makes_an_entity_and_validation_finds_what_it_left_out()
    {
        const string Schema = """
            SCHEMA shop;
            TYPE length = REAL; END_TYPE;
            ENTITY plank; name : STRING; width : length; END_ENTITY;
            END_SCHEMA;
            """;
        const string Source = """
            using System.Linq;
            using App.Shop;
            using IfcCodegen;

            internal static class Program
            {
                public static object Run()
                {
                    using var model = StepModel.Create(ShopSchema.Instance);
                    Plank whole = model.Add(new Plank { Name = "oak", Width = 0.1 + 0.2 });
                    model.Add(new Plank { Name = "ash" });
                    Finding missing = model.Validate(new ValidationOptions { MaxFindings = 5 }).Findings.Single();
                    return $"{whole.Width} {((Plank)missing.Instance!).Name}";
                }
            }
            """;

        var consumer = new Consumer([new InputFile("/app/Shop.exp", Schema)], Source, CSharp9);

        Assert.Equal("0.30000000000000004 ash", consumer.Run());
    }
}
