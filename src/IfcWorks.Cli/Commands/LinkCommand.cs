namespace IfcWorks.Cli.Commands;

internal sealed class LinkCommand() : FileCommand("link", "", "link clinic.ifc")
{
    protected override int Run(ProjectFile file) => throw new NotImplementedException();
}
