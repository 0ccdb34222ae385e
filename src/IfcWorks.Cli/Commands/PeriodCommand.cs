using System.CommandLine;
using IfcWorks.Resources;

namespace IfcWorks.Cli.Commands;

/// <summary>A command that adds something up by period.</summary>
internal abstract class PeriodCommand : CalculatingCommand
{
    private readonly Option<string?> by;

    protected PeriodCommand(string name, string description, string example)
        : base(name, description, example) =>
        by = Add<string?>("--by", "The periods; by default, whichever suit the programme's length", "day|week|month");

    protected PeriodLength? By => Parsed.GetValue(by)?.ToUpperInvariant() switch
    {
        null => null,
        "DAY" => PeriodLength.Day,
        "WEEK" => PeriodLength.Week,
        "MONTH" => PeriodLength.Month,
        _ => throw new InputException($"there is no period '{Parsed.GetValue(by)}'", "Give --by day, week or month."),
    };
}
