// An example uses the console and the current folder, which the whole process shares.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace IfcCodegen.Tests;

public class ExampleTests
{
    public static TheoryData<string> Pages => new(Page.AllPaths);

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_examples_compile_and_print_what_the_page_shows(string page)
    {
        IReadOnlyList<string> differences = Follow(new Page(page).Blocks);

        Assert.True(differences.Count == 0, string.Join('\n', differences));
    }

    [Fact]
    public void A_wrong_output_of_an_example_or_of_the_tool_is_noticed()
    {
        CodeBlock[] blocks =
        [
            new("code", "csharp", "", "Console.WriteLine(model.All<IfcWall>().Count);\n"),
            new("right", "output", "", "4\n"),
            new("wrong", "output", "", "5\n"),
            new("session", "console", "", "$ ifc info house.ifc\nhouse.ifc\n...\n$ ifc diff house.ifc house.ifc\n"),
        ];

        Assert.Collection(
            Follow(blocks),
            difference => Assert.StartsWith("wrong", difference),
            difference => Assert.StartsWith("session: ifc diff", difference)
        );
    }

    [Theory]
    [InlineData("a\n...\nd", true)]
    [InlineData("...\nc\n...", true)]
    [InlineData("a\nb\n...\nc\nd", false)]
    [InlineData("a\nb\nc", false)]
    [InlineData("...\nc\nb\n...", false)]
    public void Three_dots_stand_for_at_least_one_line(string shown, bool matches) =>
        Assert.Equal(matches, ShownOutput.Matches(shown, "a\nb\nc\nd\n"));

    private static IReadOnlyList<string> Follow(IEnumerable<CodeBlock> blocks)
    {
#if !IFC_SCHEMA_IFC2X3 || !IFC_SCHEMA_IFC4 || !IFC_SCHEMA_IFC4X3_ADD2 || !IFC_TEMPLATES
        Assert.Skip("The official schemas are not at hand.");
#endif
        using var reader = new Reader();
        foreach (CodeBlock block in blocks)
        {
            reader.Follow(block);
        }

        return reader.Differences;
    }
}
