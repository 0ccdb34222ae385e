namespace IfcWorks.Cli.Commands;

internal sealed class ResourcesCommand() : FileCommand("resources", "", "resources clinic.ifc")
{
    protected override int Run(ProjectFile file) => throw new NotImplementedException();
}
