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
        TestFiles.InRepository("CONTRIBUTING.md"),
        .. Directory.GetFiles(TestFiles.InRepository("docs"), "*.md"),
    ];

    [Fact]
    public void Every_example_compiles()
    {
#if !IFC_SCHEMA_IFC2X3 || !IFC_SCHEMA_IFC4 || !IFC_SCHEMA_IFC4X3_ADD2 || !IFC_TEMPLATES
        Assert.Skip("The official schemas are not at hand.");
#endif
        string[] libraries = Directory.GetFiles(AppContext.BaseDirectory, "Ifc*.dll");
        MetadataReference[] references =
        [
            .. Net80.References.All,
            .. libraries.Select(path => MetadataReference.CreateFromFile(path)),
        ];
        List<Excerpt> examples = FindInPages(Example());

        Assert.NotEmpty(examples);
        Assert.Equal("", string.Join('\n', examples.SelectMany(example => Faults(example, references))));
    }

    [Fact]
    public void Every_link_leads_somewhere()
    {
        List<Excerpt> links = FindInPages(LocalLink());

        Assert.NotEmpty(links);
        Assert.Equal("", string.Join('\n', links.Where(link => !LeadsSomewhere(link))));
    }

    /// <summary>The first group of each match, in all pages.</summary>
    private static List<Excerpt> FindInPages(Regex pattern)
    {
        List<Excerpt> found = [];
        foreach (string page in Pages)
        {
            MatchCollection matches = pattern.Matches(File.ReadAllText(page));
            found.AddRange(matches.Select(match => new Excerpt(page, match.Groups[1].Value)));
        }

        return found;
    }

    private static IEnumerable<Diagnostic> Faults(Excerpt example, MetadataReference[] references)
    {
        string defaultSchema = SchemaUsing().IsMatch(example.Text) ? "" : "using IfcCodegen.Ifc4;";
        SyntaxTree[] sources =
        [
            CSharpSyntaxTree.ParseText(Context),
            CSharpSyntaxTree.ParseText(defaultSchema + example.Text, path: example.Page),
            .. AccessorCall().IsMatch(example.Text) ? Accessors() : [],
        ];
        var options = new CSharpCompilationOptions(
            OutputKind.ConsoleApplication,
            nullableContextOptions: NullableContextOptions.Enable
        );
        var compilation = CSharpCompilation.Create("Example", sources, references, options);
        return compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
    }

    private static IEnumerable<SyntaxTree> Accessors()
    {
        string folder = TestFiles.InRepository("tests/Docs.Tests/obj/generated/IfcGenerator");
        string[] files = Directory.GetFiles(folder, "*.g.cs", SearchOption.AllDirectories);
        return files.Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file)));
    }

    private static bool LeadsSomewhere(Excerpt link)
    {
        string[] pathAndAnchor = link.Text.Split('#');
        string path = pathAndAnchor[0];
        string target = path.Length == 0 ? link.Page : Path.Combine(Path.GetDirectoryName(link.Page)!, path);
        if (!Path.Exists(target))
        {
            return false;
        }

        if (pathAndAnchor is not [_, string anchor, ..])
        {
            return true;
        }

        IEnumerable<string> headings = File.ReadLines(target).Where(line => line.StartsWith('#'));
        IEnumerable<string> anchors = headings.Select(heading => heading.TrimStart('#', ' ').Replace(' ', '-'));
        return anchors.Contains(anchor, StringComparer.OrdinalIgnoreCase);
    }

    [GeneratedRegex("```csharp(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();

    [GeneratedRegex(@"using IfcCodegen\.(Core|Ifc)")]
    private static partial Regex SchemaUsing();

    [GeneratedRegex(@"\]\((?!https?:)([^)\s]+)\)")]
    private static partial Regex LocalLink();

    [GeneratedRegex(@"\.(Pset|Qto)_\w+\(\)")]
    private static partial Regex AccessorCall();

    private sealed record Excerpt(string Page, string Text);
}
