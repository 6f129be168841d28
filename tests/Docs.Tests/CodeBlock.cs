using Markdig.Syntax;

namespace IfcCodegen.Tests;

/// <summary>A fenced block of a page. CONTRIBUTING.md says what each language and option means.</summary>
/// <param name="Place">The page and the line.</param>
/// <param name="Language">The first word after the fence.</param>
/// <param name="Option">What follows the language.</param>
/// <param name="Text">The lines, each with its line feed.</param>
internal sealed record CodeBlock(string Place, string Language, string Option, string Text)
{
    private const string FileOption = "file=";

    /// <summary>C# that this project's libraries compile, as that of another library does not.</summary>
    public bool IsExample => Language == "csharp" && Option != "unchecked";

    /// <summary>The name under which the reader is told to save the block.</summary>
    public string? FileName =>
        Option.StartsWith(FileOption, StringComparison.Ordinal) ? Option[FileOption.Length..] : null;

    public static CodeBlock Of(string page, FencedCodeBlock block) =>
        new($"{page}:{block.Line + 1}", block.Info ?? "", block.Arguments ?? "", block.Lines.ToString() + '\n');
}
