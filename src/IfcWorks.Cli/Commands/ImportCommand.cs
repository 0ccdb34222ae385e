using System.CommandLine;
using IfcWorks.Cli.Output;
using IfcWorks.Importing;

namespace IfcWorks.Cli.Commands;

internal sealed class ImportCommand : FileCommand
{
    private const int ChangesShownOfAKind = 20;
    private readonly Option<string> into;
    private readonly Option<string?> output;
    private readonly Option<bool> inPlace;
    private readonly Option<string?> schedule;
    private readonly Option<bool> asNew;
    private readonly Option<string?> project;
    private readonly Option<string?> format;

    public ImportCommand()
        : base(
            "import", "Add a programme to an IFC model, or update the one that is there",
            "import march.xer --into clinic.ifc -o clinic-march.ifc",
            "SOURCE", "A P6 or MS Project export, a task list, or another IFC file")
    {
        into = Add<string>("--into", "The IFC model", "MODEL");
        into.Required = true;
        output = Add<string?>(
            "--output",
            "Write the model, with the programme in it, here; without this or --in-place the changes are only listed",
            "OUT",
            "-o");
        inPlace = Add<bool>("--in-place", "Write the programme into MODEL itself");
        schedule = Add<string?>("--schedule", "The model's schedule to update, by identification or name", "ID");
        asNew = Add<bool>("--new", "Add a schedule even if the model has one to update");
        project = Add<string?>("--project", "The one project to take from a SOURCE that has several", "ID");
        format = AddFormat();
    }

    protected override int Run(ProjectFile file)
    {
        var style = FormatOf(format);
        using var model = ProjectFile.Open(Parsed.GetValue(into)!);
        if (!model.Format.IsIfc())
        {
            throw new InputException(
                $"this is {model.Format.Title()}, not an IFC model", "Name the programme first and the model after --into.").In(model.Path);
        }

        string? target = Target(model.Path, Parsed.GetValue(output), Parsed.GetValue(inPlace)) is { } path ? Apart(path) : null;
        var options =
            new ImportOptions { Target = Parsed.GetValue(schedule), AsNew = Parsed.GetValue(asNew), Source = Parsed.GetValue(project) };
        var result = Disk.Naming(file.Path, () => Import.Into(model.Project, file.Project, options));
        var lost = target is null ? [] : model.Save(result.Project, target, SaveOptions);

        if (style == OutputFormat.Table) Print(result);
        else WriteRows(RowWriter.For(style, Terminal.Out), result);
        Show(model, []);
        Show(file, result.Timings);
        Show(target ?? model.Path, lost);
        if (style != OutputFormat.Table) Array.ForEach([.. result.Schedules], each => Terminal.Say(Choice(each)));
        Terminal.Say(Agreement.Sentence(result.Timings));
        Terminal.Say(target is null ? "Nothing was written; give -o or --in-place to keep the result." : $"Wrote {target}.");
        return CommandLine.Done;
    }

    private static string Choice(ImportedSchedule imported)
    {
        if (imported.Replaced is not { } old) return $"Added schedule {imported.Schedule}: {imported.Reason}.";
        string renamed = old.ToString() == imported.Schedule.ToString() ? "" : $", now {imported.Schedule}";
        return $"Updated schedule {old}{renamed}: {imported.Reason}.";
    }

    private static string Details(TaskChange change) => change is { Kind: TaskChangeKind.Removed, Task.Products.Count: > 0 and var count }
        ? $"was tied to {Wording.Count(count, "element")}"
        : string.Join(", ", change.Aspects);

    private static void WriteRows(RowWriter rows, ImportResult result)
    {
        rows.Begin("schedule", "change", "id", "name", "details");
        foreach (var imported in result.Schedules)
        {
            foreach (var change in imported.Changes)
            {
                rows.Text(imported.Schedule.ToString()).Text(change.Kind.ToString().ToLowerInvariant()).Text(change.Task.Key)
                    .Text(change.Task.Name).Text(Details(change)).EndRow();
            }
        }

        rows.End();
    }

    private void Print(ImportResult result)
    {
        foreach (var imported in result.Schedules)
        {
            var byKind = imported.Changes.ToLookup(change => change.Kind);
            Cells.Wrap(Terminal.Out, Choice(imported), 0, Terminal.Width);
            var counts = Enum.GetValues<TaskChangeKind>().Select(kind => $"{byKind[kind].Count()} {kind.ToString().ToLowerInvariant()}");
            Cells.Wrap(Terminal.Out, $"Tasks and summaries: {string.Join(", ", counts)}.", 2, Terminal.Width);
            string moved = imported.Replaced?.Finish is { } was && was != imported.Schedule.Finish ? $"; it was {Cells.Moment(was)}" : "";
            if (imported.Schedule.Finish is { } finish)
                Cells.Wrap(Terminal.Out, $"Finish {Cells.Moment(finish)}{moved}.", 2, Terminal.Width);
            if (imported.Replaced is not null) Array.ForEach(Enum.GetValues<TaskChangeKind>(), kind => Print(kind, [.. byKind[kind]]));
        }
    }

    /// <summary>Every removal is listed, since it is the one change that loses something.</summary>
    private void Print(TaskChangeKind kind, List<TaskChange> changes)
    {
        int shown = kind == TaskChangeKind.Removed ? changes.Count : ChangesShownOfAKind;
        string label = "  " + kind.ToString().ToLowerInvariant();
        foreach (var change in changes.Take(shown))
        {
            string text = Details(change) is { Length: > 0 } details ? $"{change.Task}: {details}" : $"{change.Task}";
            Cells.Wrap(Terminal.Out, text, 11, Terminal.Width, label);
        }

        if (changes.Count > shown)
            Cells.Wrap(Terminal.Out, $"{changes.Count - shown} more; --format csv lists them all", 11, Terminal.Width, label);
    }
}
