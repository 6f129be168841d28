using System.CommandLine;

namespace IfcCodegen.Cli;

/// <summary>The commands for one job, which the tool's help lists under one title.</summary>
internal sealed record CommandGroup(string Title, Command[] Commands);
