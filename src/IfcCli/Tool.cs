using System.CommandLine;
using System.CommandLine.Invocation;
using IfcCodegen.Cli.Commands;
using IfcCodegen.Cli.Output;

namespace IfcCodegen.Cli;

/// <summary>The command line as a whole.</summary>
internal static class Tool
{
    /// <summary>Whatever goes wrong ends as a line on standard error and an exit code.</summary>
    public static int Run(string[] arguments, Terminal terminal)
    {
        ExitCode result;
        try
        {
            result = RunCommand(arguments, terminal);
        }
        catch (OperationCanceledException) when (terminal.Interrupted.IsCancellationRequested)
        {
            terminal.Error("Interrupted.");
            result = ExitCode.Interrupted;
        }
        catch (Exception exception)
        {
            var failure = Failure.Of(exception);
            terminal.Error(failure.Cause);
            failure.WriteStackTrace(terminal);
            result = failure.ExitCode;
        }

        terminal.Flush();
        if (terminal.OutputFailure is { } cause)
        {
            terminal.Error($"Standard output could not be written: {cause}");
            result = result.OrWorse(ExitCode.Unusable);
        }

        return (int)(terminal.HasLostErrors ? result.OrWorse(ExitCode.Unusable) : result);
    }

    private static ExitCode RunCommand(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("Reads, checks, edits, converts and meshes IFC and other STEP files.");
        CommandGroup[] groups = CommandsByJob(terminal);
        foreach (Command command in groups.SelectMany(group => group.Commands))
        {
            root.Add(command);
        }

        HelpWithExamples.Install(root, groups);

        // A file's name may start with @, so there are no response files.
        ParseResult parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0 && parsed.Action is ParseErrorAction)
        {
            ReportWrongUsage(parsed, terminal);
            return ExitCode.Unusable;
        }

        var configuration = new InvocationConfiguration
        {
            Output = terminal.Text,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
        };
        return (ExitCode)parsed.Invoke(configuration);
    }

    private static CommandGroup[] CommandsByJob(Terminal terminal) =>
        [
            new(
                "Look into a model",
                [
                    new InfoCommand(terminal),
                    new ShowCommand(terminal),
                    new TableCommand(terminal),
                    new DiffCommand(terminal),
                ]
            ),
            new("Check a model", [new ValidateCommand(terminal), new IdsCommand(terminal), new RulesCommand(terminal)]),
            new(
                "Change a model",
                [
                    new SetCommand(terminal),
                    new ExtractCommand(terminal),
                    new RemoveCommand(terminal),
                    new MergeCommand(terminal),
                    new ConvertCommand(terminal),
                ]
            ),
            new("Get its geometry", [new MeshCommand(terminal), new StationsCommand(terminal)]),
            new("Work with a schema", [new DescribeCommand(terminal), new GenerateCommand(terminal)]),
        ];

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
