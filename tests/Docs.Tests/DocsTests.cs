using System.Text.RegularExpressions;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IfcCodegen.Tests;

public partial class DocsTests
{
    /// <summary>What every example may take for granted. One that names no schema's namespace is of IFC4.</summary>
    private const string Context = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using IfcCodegen;
        global using IfcCodegen.Geometry;
        global using static Given;
        static class Given { public static StepModel model => null!; }
        """;

    private static readonly string[] Pages =
    [
        TestFiles.InRepository("README.md"),
        .. Directory.GetFiles(TestFiles.InRepository("docs"), "*.md"),
    ];

    [Fact]
    public void Every_example_compiles()
    {
#if !IFC_SCHEMA_IFC2X3 || !IFC_SCHEMA_IFC4 || !IFC_SCHEMA_IFC4X3_ADD2
        Assert.Skip("The official schemas are not at hand.");
#endif
        MetadataReference[] references =
        [
            .. Net80.References.All,
            .. Directory
                .GetFiles(AppContext.BaseDirectory, "Ifc*.dll")
                .Select(path => MetadataReference.CreateFromFile(path)),
        ];
        var options = new CSharpCompilationOptions(
            OutputKind.ConsoleApplication,
            nullableContextOptions: NullableContextOptions.Enable
        );
        var examples = Pages
            .SelectMany(
                page => Example().Matches(File.ReadAllText(page)),
                (page, match) => (Page: page, Code: match.Groups[1].Value)
            )
            .ToList();

        IEnumerable<string> Faults(string page, string code) =>
            CSharpCompilation
                .Create(
                    "Example",
                    [
                        CSharpSyntaxTree.ParseText(Context),
                        CSharpSyntaxTree.ParseText(
                            (SchemaUsing().IsMatch(code) ? "" : "using IfcCodegen.Ifc4;") + code,
                            path: page
                        ),
                    ],
                    references,
                    options
                )
                .GetDiagnostics()
                .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
                .Select(diagnostic => diagnostic.ToString());

        Assert.NotEmpty(examples);
        Assert.Equal("", string.Join('\n', examples.SelectMany(example => Faults(example.Page, example.Code))));
    }

    [Fact]
    public void Every_link_leads_somewhere()
    {
        static bool Leads(string page, string link)
        {
            string[] parts = link.Split('#');
            string target = parts[0].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, parts[0]);
            return Path.Exists(target)
                && (
                    parts.Length == 1
                    || File.ReadLines(target)
                        .Any(line =>
                            line.StartsWith('#')
                            && line.TrimStart('#', ' ')
                                .Replace(' ', '-')
                                .Equals(parts[1], StringComparison.OrdinalIgnoreCase)
                        )
                );
        }

        var links = Pages
            .SelectMany(
                page => LocalLink().Matches(File.ReadAllText(page)),
                (page, match) => (Page: page, Target: match.Groups[1].Value)
            )
            .ToList();

        Assert.NotEmpty(links);
        Assert.Equal("", string.Join('\n', links.Where(link => !Leads(link.Page, link.Target))));
    }

    [GeneratedRegex("```csharp(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();

    [GeneratedRegex(@"using IfcCodegen\.(Core|Ifc)")]
    private static partial Regex SchemaUsing();

    [GeneratedRegex(@"\]\((?!https?:)([^)\s]+)\)")]
    private static partial Regex LocalLink();
}
