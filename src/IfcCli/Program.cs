using IfcCodegen.Cli;
using IfcCodegen.Cli.Output;

using var signals = new TerminationSignals();
int exitCode;
using (Terminal terminal = Terminal.OfConsole(signals.Received))
{
    exitCode = Tool.Run(args, terminal);
}

signals.EndProcessIfReceived();
return exitCode;
