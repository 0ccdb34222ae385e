using System.CommandLine;
using IfcWorks.Cli.Output;
using IfcWorks.Resources;

namespace IfcWorks.Cli.Commands;

internal sealed class ResourcesCommand : PeriodCommand
{
    private readonly Option<string?> resource;
    private readonly Option<bool> overloaded;
    private readonly Option<string?> format;

    public ResourcesCommand()
        : base("resources", "Show the use of each resource by period, on early and late dates", "resources clinic.ifc --by week")
    {
        resource = Add<string?>("--resource", "Show only the resource of this identification or name", "ID");
        overloaded = Add<bool>("--overloaded", "Show only resources that go over their limit");
        format = AddFormat();
    }

    protected override int Run(ProjectFile file)
    {
        var (style, by, result) = (FormatOf(format), By, Calculate(file));
        var loading = Disk.Naming(FilePath, () => ResourceLoading.Calculate(result.Project, Chosen(result), by));
        var loads = Named(loading.Loads);
        if (Parsed.GetValue(overloaded))
            loads.RemoveAll(load => !load.Periods.Any(period => period.Early.IsOverloaded || period.Late.IsOverloaded));
        if (style == OutputFormat.Table) LoadOutput.WriteTables(Terminal.Out, loads, loading.By);
        else LoadOutput.WriteRows(RowWriter.For(style, Terminal.Out), loads);

        Show(file, result.Timings);
        Show(FilePath, loading.Findings);
        string why = loading.Loads.Count == 0 ? "no task uses a resource" : "no resource goes over its limit";
        if (loads.Count == 0) Terminal.Say($"note: {Path.GetFileName(FilePath)}: {why}");
        return CommandLine.Done;
    }

    private List<ResourceLoad> Named(IReadOnlyList<ResourceLoad> loads)
    {
        if (Parsed.GetValue(resource) is not { } id) return [.. loads];
        var found = loads.Where(load => id == load.Resource.Id || id == load.Resource.GlobalId.ToString()
            || id.Equals(load.Resource.Name, StringComparison.OrdinalIgnoreCase)).ToList();
        string known = loads.Count == 0 ? "They use none." : $"They use {Wording.List([.. loads.Select(load => $"'{load.Resource}'")])}.";
        return found.Count > 0 ? found : throw new InputException($"the tasks use no resource '{id}'", known).In(FilePath);
    }
}
