using IfcWorks.Cli;

WarmUp.Begin();
return CommandLine.Run(args, Terminal.OfProcess());
