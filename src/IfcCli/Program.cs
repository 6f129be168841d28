using IfcCodegen.Cli;
using IfcCodegen.Cli.Output;

using Terminal terminal = Terminal.OfConsole();
return Tool.Run(args, terminal);
