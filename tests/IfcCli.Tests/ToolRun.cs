using System.Text;
using System.Text.Json.Nodes;
using IfcCodegen.Cli.Output;

namespace IfcCodegen.Cli.Tests;

/// <summary>One run of the tool in this process.</summary>
internal sealed record ToolRun(int ExitCode, string Output, string Errors)
{
    public static string House => TestFiles.InRepository("samples/QuickStart/house.ifc");

    public JsonNode[] Lines =>
        [.. Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)!)];

    public JsonNode Json => Assert.Single(Lines);

    public string[] ErrorLines => Errors.Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);

    public static ToolRun Of(params string[] arguments) => Of(terminal => Tool.Run(arguments, terminal));

    public static ToolRun Of(Func<Terminal, int> run)
    {
        var output = new MemoryStream();
        var errors = new StringWriter();
        int exitCode;
        using (var terminal = new Terminal(new StandardOutput(output), () => errors))
        {
            exitCode = run(terminal);
        }

        return new ToolRun(exitCode, Encoding.UTF8.GetString(output.ToArray()), errors.ToString());
    }

    public static void NeedIfc4() =>
        Assert.SkipUnless(Schemas.All.Any(schema => schema.Name == "IFC4"), "The official schema IFC4 is not at hand.");
}
