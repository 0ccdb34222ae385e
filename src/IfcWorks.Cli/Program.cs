using IfcWorks.Cli;

return CommandLine.Run(args, Terminal.OfProcess());
