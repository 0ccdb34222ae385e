namespace IfcWorks.Cli.Commands;

internal sealed class CostCommand() : FileCommand("cost", "", "cost clinic.ifc")
{
    protected override int Run(ProjectFile file) => throw new NotImplementedException();
}
