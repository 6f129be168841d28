using System.Text.RegularExpressions;

namespace IfcGenerator.Tests;

/// <summary>Holds the example of docs/mapping.md against what the generator makes of its schema.</summary>
public class MappingPageTests
{
    private const string Omission = "// ...\n";

    private static readonly string Page = File.ReadAllText(TestFiles.InRepository("docs/mapping.md"))
        .ReplaceLineEndings("\n");

    private static readonly Consumer Example = new(BlocksOf("express").Single());

    [Fact]
    public void The_generated_code_on_the_page_is_in_the_real_output()
    {
        string[] excerpts = BlocksOf("csharp unchecked");

        Assert.Equal(2, excerpts.Length);
        Assert.All(excerpts, excerpt => Assert.True(IsGenerated(excerpt), excerpt));
    }

    [Fact]
    public void An_excerpt_that_differs_is_noticed()
    {
        string rule = BlocksOf("csharp unchecked")[^1];

        Assert.False(IsGenerated(rule.Replace("Counted == 0", "Counted == 1", StringComparison.Ordinal)));
    }

    [Fact]
    public void The_rule_on_the_page_does_what_the_page_says()
    {
        var findings = Example.Open("#1=PLATE(10.,(4.9),$);#2=PLATE(10.,(1.,5.),$);").Validate().Findings;

        Assert.StartsWith("#2 plate breaks plate.holes_fit", Assert.Single(findings).Message);
    }

    private static string[] BlocksOf(string language) =>
        [
            .. Regex
                .Matches(Page, $"^```{language}\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)
                .Select(block => block.Groups[1].Value),
        ];

    /// <summary>Whether one file has the parts between the omissions, in their order.</summary>
    private static bool IsGenerated(string excerpt)
    {
        string pattern = string.Join(".*", Unindented(excerpt).Split(Omission).Select(Regex.Escape));
        return Example.Output.Files.Any(file => Regex.IsMatch(Unindented(file.Text), pattern, RegexOptions.Singleline));
    }

    private static string Unindented(string code) => string.Join('\n', code.Split('\n').Select(line => line.Trim()));
}
