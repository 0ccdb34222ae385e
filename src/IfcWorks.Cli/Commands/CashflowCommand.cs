namespace IfcWorks.Cli.Commands;

internal sealed class CashflowCommand() : FileCommand("cashflow", "", "cashflow clinic.ifc")
{
    protected override int Run(ProjectFile file) => throw new NotImplementedException();
}
