using IfcCodegen.Cli;
using IfcCodegen.Cli.Output;

using ConsoleSetup console = ConsoleSetup.OfProcess();
using var signals = new TerminationSignals(beforeEnd: console.Dispose);
int exitCode;
using (Terminal terminal = Terminal.OfConsole(console, signals.Received))
{
    exitCode = Tool.Run(args, terminal);
}

signals.EndProcessIfReceived();
return exitCode;
