using System.CommandLine;
using System.CommandLine.Invocation;
using IfcCodegen.Cli.Commands;
using IfcCodegen.Cli.Output;

namespace IfcCodegen.Cli;

/// <summary>The command line as a whole.</summary>
internal static class Tool
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("Reads, validates, converts and meshes IFC and other STEP files.")
        {
            new InfoCommand(terminal),
            new ValidateCommand(terminal),
            new ShowCommand(terminal),
            new DescribeCommand(terminal),
            new ConvertCommand(terminal),
            new MeshCommand(terminal),
            new StationsCommand(terminal),
        };

        HelpWithExamples.Install(root);

        // A file's name may start with @, so there are no response files.
        ParseResult parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0 && parsed.Action is ParseErrorAction)
        {
            ReportWrongUsage(parsed, terminal);
            return (int)ExitCode.Unusable;
        }

        var configuration = new InvocationConfiguration
        {
            Output = terminal.Text,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
        };
        return parsed.Invoke(configuration);
    }

    private static void ReportWrongUsage(ParseResult parsed, Terminal terminal)
    {
        foreach (string message in parsed.Errors.Select(error => error.Message).Distinct())
        {
            terminal.Error(message);
        }

        Command command = parsed.CommandResult.Command;
        string commandLine = command is RootCommand ? "ifc" : $"ifc {command.Name}";
        terminal.Error($"See '{commandLine} --help'.");
    }
}
