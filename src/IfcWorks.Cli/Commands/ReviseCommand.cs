namespace IfcWorks.Cli.Commands;

internal sealed class ReviseCommand() : FileCommand("revise", "", "revise clinic.ifc")
{
    protected override int Run(ProjectFile file) => throw new NotImplementedException();
}
