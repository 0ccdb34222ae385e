namespace IfcWorks.Cli.Commands;

internal sealed class SelectCommand() : FileCommand("select", "", "select clinic.ifc")
{
    protected override int Run(ProjectFile file) => throw new NotImplementedException();
}
