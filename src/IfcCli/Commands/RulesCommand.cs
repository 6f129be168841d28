using System.CommandLine;
using System.Text.Json;
using IfcCodegen.Checks;
using IfcCodegen.Cli.Output;

namespace IfcCodegen.Cli.Commands;

internal sealed class RulesCommand : Command
{
    private static readonly (IfcReleases Release, string Name)[] ReleaseNames =
    [
        (IfcReleases.Ifc2x3, "IFC2X3"),
        (IfcReleases.Ifc4, "IFC4"),
        (IfcReleases.Ifc4x3, "IFC4X3"),
    ];

    private readonly Argument<string?> _code = new("code")
    {
        Description = "Only the rules whose code starts with this, in any letter case, with their explanations.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<bool> _json = new("--json") { Description = "Print a line of JSON for each rule." };
    private readonly Terminal _terminal;

    public RulesCommand(Terminal terminal)
        : base("rules", "Lists the rules that 'validate --standard' checks beyond the schema.")
    {
        _terminal = terminal;
        Add(_code);
        Add(_json);
        SetAction(parsed => (int)Run(parsed.GetValue(_code) ?? "", parsed.GetValue(_json)));
    }

    private static IEnumerable<string> ReleasesOf(Rule rule) =>
        ReleaseNames.Where(named => rule.Releases.HasFlag(named.Release)).Select(named => named.Name);

    private static void WriteJson(Utf8JsonWriter json, Rule rule)
    {
        json.WriteString("rule", rule.Code);
        json.WriteString("severity", rule.Severity.Word());
        json.WriteString("kind", rule.Kind.Word());
        json.WriteStrings("releases", ReleasesOf(rule));
        json.WriteString("ruleText", rule.Requirement);
        json.WriteString("explanation", rule.Explanation);
    }

    private ExitCode Run(string prefix, bool wantsJson)
    {
        List<Rule> rules =
        [
            .. StandardValidation.Rules.Where(rule => rule.Code.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)),
        ];
        if (rules.Count == 0)
        {
            ReportNoMatch(prefix, wantsJson);
            return ExitCode.Unusable;
        }

        foreach (Rule rule in rules)
        {
            if (wantsJson)
            {
                _terminal.Json(json => WriteJson(json, rule));
            }
            else
            {
                WriteText(rule, withExplanation: prefix.Length > 0);
            }
        }

        return ExitCode.Fine;
    }

    private void ReportNoMatch(string prefix, bool wantsJson)
    {
        string message = $"No rule of the standard starts with {prefix}. 'ifc describe' shows the rules of a schema.";
        if (wantsJson)
        {
            _terminal.Json(json => json.WriteString("error", message));
        }
        else
        {
            _terminal.Error(message);
        }
    }

    private void WriteText(Rule rule, bool withExplanation)
    {
        string releases = string.Join(", ", ReleasesOf(rule));
        _terminal.Line(
            (rule.Code, Style.Strong),
            ($"  {rule.Kind.Word()}, {rule.Severity.Word()}, in {releases}", Style.Faint)
        );
        _terminal.Line($"  {rule.Requirement}");
        if (withExplanation)
        {
            _terminal.Line($"  {rule.Explanation}");
        }
    }
}
