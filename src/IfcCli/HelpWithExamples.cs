using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace IfcCodegen.Cli;

/// <summary>Follows a command's usual help, or the tool's list of commands, with examples and the exit codes.</summary>
internal sealed class HelpWithExamples(SynchronousCommandLineAction usual, CommandGroup[] groups)
    : SynchronousCommandLineAction
{
    /// <summary>The first of each command stands in the help of the tool itself.</summary>
    public static readonly string[] Examples =
    [
        "info house.ifc",
        "info --json models/",
        "validate house.ifc",
        "validate models/ --html report.html --sarif report.sarif",
        "validate house.ifc --warnings-as-errors --ignore IfcShapeModel.WR11",
        "validate uploads/ --json --timeout 60",
        "validate house.ifc --standard --ignore IFC106",
        "rules SPS",
        "rules --json",
        "ids client.ids house.ifc",
        "ids client.ids models/ --json",
        "show house.ifc 510",
        "describe IfcWall",
        "describe IfcProduct --svg product.svg",
        "describe IfcSIUnitName --schema IFC2X3",
        "convert house.ifc house.ifczip",
        "convert old.ifc clean.ifc --reformat --encoding windows-1251",
        "extract house.ifc walls.ifc --type IfcWall",
        "remove house.ifc shell.ifc --type IfcDoor --type IfcWindow",
        "remove house.ifc clean.ifc --purge",
        "merge architecture.ifc structure.ifc -o whole.ifc",
        "diff old.ifc new.ifc",
        "mesh house.ifc -o house.glb",
        "mesh house.ifc --quality fine --json",
        "stations road.ifc 41 --every 10",
        "table house.ifc -o house.csv",
        "table house.ifc --type IfcWall --storey Ground --json",
        "set house.ifc edited.ifc --from house.csv",
        "set house.ifc edited.ifc --from doors.csv --ignore-empty --decimal comma",
        "generate IFC4 -o Generated",
        "generate Parts.exp -o Generated --namespace Acme.Parts",
    ];

    public override bool ClearsParseErrors => true;

    public static void Install(RootCommand root, CommandGroup[] groups)
    {
        HelpOption help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((SynchronousCommandLineAction)help.Action!, groups);
    }

    public override int Invoke(ParseResult parseResult)
    {
        TextWriter output = parseResult.InvocationConfiguration.Output;
        Command command = parseResult.CommandResult.Command;
        int result = 0;
        if (command is RootCommand)
        {
            WriteOverview(command, output);
        }
        else
        {
            result = usual.Invoke(parseResult);
        }

        output.WriteLine("Examples:");
        foreach (string example in ExamplesOf(command))
        {
            output.WriteLine($"  ifc {example}");
        }

        output.WriteLine();
        output.WriteLine(
            "Exit codes: 0 fine; 1 errors found; 2 wrong usage, or a file could not be done; "
                + "3 no error found, but the check was incomplete; 4 a fault in the tool."
        );
        return result;
    }

    private void WriteOverview(Command root, TextWriter output)
    {
        output.WriteLine(root.Description);
        output.WriteLine();
        output.WriteLine("Usage:");
        output.WriteLine("  ifc <command> [options]");
        output.WriteLine("  ifc <command> --help");
        output.WriteLine("  ifc --version");
        output.WriteLine();

        int nameWidth = root.Subcommands.Max(command => command.Name.Length);
        foreach (CommandGroup group in groups)
        {
            output.WriteLine($"{group.Title}:");
            foreach (Command command in group.Commands)
            {
                output.WriteLine($"  {command.Name.PadRight(nameWidth)}  {command.Description}");
            }

            output.WriteLine();
        }
    }

    private static IEnumerable<string> ExamplesOf(Command command)
    {
        if (command is RootCommand)
        {
            return command.Subcommands.SelectMany(subcommand => ExamplesOf(subcommand).Take(1));
        }

        return Examples.Where(example => CommandOf(example) == command.Name);
    }

    private static string CommandOf(string example) => example[..example.IndexOf(' ', StringComparison.Ordinal)];
}
