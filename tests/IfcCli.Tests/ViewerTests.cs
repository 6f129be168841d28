using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace IfcCodegen.Cli.Tests;

/// <summary>Drives the page of the sample house, whose front door lacks the tag that an IDS asks for.</summary>
public sealed partial class ViewerTests : IDisposable
{
    private const string Requirements = """
        <ids xmlns="http://standards.buildingsmart.org/IDS">
          <info><title>House</title></info>
          <specifications>
            <specification name="Doors are tagged" ifcVersion="IFC4">
              <applicability><entity><name><simpleValue>IFCDOOR</simpleValue></name></entity></applicability>
              <requirements><attribute><name><simpleValue>Tag</simpleValue></name></attribute></requirements>
            </specification>
            <specification name="Walls are named" ifcVersion="IFC4">
              <applicability><entity><name><simpleValue>IFCWALL</simpleValue></name></entity></applicability>
              <requirements><attribute><name><simpleValue>Name</simpleValue></name></attribute></requirements>
            </specification>
          </specifications>
        </ids>
        """;

    // The steps run in the task that drew, before the browser clears the canvas.
    private const string Tools = """
        const seen = {};
        const view = document.querySelector("canvas");
        const text = id => document.getElementById(id).textContent;
        const press = key => view.dispatchEvent(new KeyboardEvent("keydown", { key }));
        const push = label => [...document.querySelectorAll("button")].find(b => b.textContent === label).click();
        function pixels(test) {
          const gl = view.getContext("webgl2");
          const image = new Uint8Array(4 * view.width * view.height);
          gl.readPixels(0, 0, view.width, view.height, gl.RGBA, gl.UNSIGNED_BYTE, image);
          return image.filter((red, i) => i % 4 === 0 && test(red, image[i + 1], image[i + 2])).length;
        }
        const red = () => pixels((r, g, b) => r > b + 50);
        const blue = () => pixels((r, g, b) => b > r + 70);
        const drawn = () => pixels(r => r < 240);
        """;

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task The_view_colours_flies_picks_orbits_zooms_and_shows_one_storey()
    {
        const string Steps = """
            press("Home");
            seen.red = red();
            seen.all = drawn();
            push("Ground floor");
            seen.oneStorey = drawn();
            push("Ground floor");
            seen.allAgain = drawn();
            push("Ground floor");
            seen.storey = document.getElementById("storey").value;
            push("Show in 3D");
            seen.blue = blue();
            press("-");
            seen.zoomedOut = blue();
            press("ArrowLeft");
            seen.orbited = blue();
            press("Escape");
            seen.unchosen = blue();
            const box = view.getBoundingClientRect();
            const middle = { clientX: box.left + box.width / 2, clientY: box.top + box.height / 2 };
            view.dispatchEvent(new MouseEvent("click", middle));
            seen.clicked = `${text("chosen")}: ${text("matches")}`;
            press("Escape");
            press("Enter");
            seen.entered = text("chosen");
            """;

        JsonNode seen = await Drive(Steps, ["--enable-unsafe-swiftshader", "--force-prefers-reduced-motion"]);

        Assert.InRange((int)seen["red"]!, 1, (int)seen["all"]! / 10);
        Assert.NotEqual((int)seen["all"]!, (int)seen["oneStorey"]!);
        Assert.Equal((int)seen["all"]!, (int)seen["allAgain"]!);
        Assert.Equal("Ground floor", (string)seen["storey"]!);
        Assert.True((int)seen["blue"]! > 10 * (int)seen["red"]!);
        Assert.InRange((int)seen["zoomedOut"]!, 1, (int)seen["blue"]! - 1);
        Assert.NotEqual((int)seen["zoomedOut"]!, (int)seen["orbited"]!);
        Assert.Equal(0, (int)seen["unchosen"]!);
        Assert.Matches("IfcDoor 'Front door'.*: 1 finding found", (string)seen["clicked"]!);
        Assert.Contains("Front door", (string)seen["entered"]!, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Without_WebGL_the_page_says_so_and_has_its_summaries_and_findings()
    {
        const string Steps = """
            seen.failure = text("view-failure");
            const textOf = row => [...row.cells].map(cell => cell.textContent).join("|");
            seen.rows = [...document.querySelectorAll("tr")].map(textOf);
            push("Ground floor");
            seen.matches = text("matches");
            """;

        JsonNode seen = await Drive(Steps, ["--disable-3d-apis"]);

        string[] rows = [.. seen["rows"]!.AsArray().Select(row => ((string)row!).Trim())];
        Assert.StartsWith("There is no 3D view.", (string)seen["failure"]!, StringComparison.Ordinal);
        Assert.Contains("error|1", rows);
        Assert.Contains("Elements|1|0", rows);
        Assert.Contains("Ground floor|1|0", rows);
        Assert.Contains("Doors are tagged|failed|0 of 1|0%", rows);
        Assert.Contains("Walls are named|passed|4 of 4|100%", rows);
        Assert.Equal("1 finding found", (string)seen["matches"]!);
    }

    [GeneratedRegex("<script nonce=\"[0-9a-f]+\">")]
    private static partial Regex ScriptStart();

    [GeneratedRegex("<output>(.*)</output>")]
    private static partial Regex Output();

    /// <summary>Runs steps after the page's own script, and gives what they put in <c>seen</c>.</summary>
    private async Task<JsonNode> Drive(string steps, string[] browserOptions)
    {
        ToolRun.NeedIfc4();
        string path = _folder.PathOf("report.html");
        ToolRun run = ToolRun.Of("ids", _folder.Write("house.ids", Requirements), ToolRun.House, "--html", path);
        Assert.Equal(1, run.ExitCode);

        string page = await File.ReadAllTextAsync(path, TestContext.Current.CancellationToken);
        const string Ending =
            "document.body.appendChild(document.createElement('output')).append(JSON.stringify(seen));";
        string script = $"{ScriptStart().Match(page).Value}{{{Tools}{steps}{Ending}}}</script>";
        string driven = _folder.Write("driven.html", page + script);

        Match output = Output().Match(await Browser.Render(new Uri(driven).AbsoluteUri, browserOptions));
        Assert.True(output.Success, "The steps did not run to their end.");
        return JsonNode.Parse(output.Groups[1].Value)!;
    }
}
