using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace IfcCodegen.Tests;

/// <summary>A Markdown file that users read, by its path from the repository's root.</summary>
internal sealed class Page(string path)
{
    private static readonly MarkdownPipeline AsOnGitHub = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .Build();

    private readonly MarkdownDocument _document = Markdown.Parse(
        File.ReadAllText(TestFiles.InRepository(path)),
        AsOnGitHub
    );

    public static IEnumerable<string> AllPaths =>
        [.. PathsIn(".", "*.md"), .. PathsIn("docs", "*.md"), .. PackageExamplePaths];

    public static IEnumerable<string> PackageExamplePaths => PathsIn("src", "Package.md", SearchOption.AllDirectories);

    public IEnumerable<CodeBlock> Blocks =>
        _document.Descendants<FencedCodeBlock>().Select(block => CodeBlock.Of(path, block));

    public IEnumerable<string> Links => _document.Descendants<LinkInline>().Select(link => link.Url ?? "");

    public IEnumerable<string?> Anchors =>
        _document.Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id);

    private static IEnumerable<string> PathsIn(
        string folder,
        string pattern,
        SearchOption depth = SearchOption.TopDirectoryOnly
    )
    {
        string[] files = Directory.GetFiles(TestFiles.InRepository(folder), pattern, depth);
        return files.Select(file => Path.GetRelativePath(TestFiles.RepositoryRoot, file)).Order(StringComparer.Ordinal);
    }
}
