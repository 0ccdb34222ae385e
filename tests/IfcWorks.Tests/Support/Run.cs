using System.Text;
using IfcWorks.Cli;

namespace IfcWorks.Tests.Support;

/// <summary>One run of the command, in this process and with a fixed clock.</summary>
internal sealed record Run(int Status, string Output, string Errors)
{
    public static Run Of(params string[] args)
    {
        MemoryStream output = new(), errors = new();
        int status = CommandLine.Run(args, new Terminal(output, errors, name => name == "SOURCE_DATE_EPOCH" ? "1800000000" : null));
        return new Run(status, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(errors.ToArray()));
    }

    /// <summary>Runs a command that must succeed.</summary>
    public static Run Ok(params string[] args)
    {
        var run = Of(args);
        Assert.True(run.Status == 0, run.Errors);
        return run;
    }

    /// <summary>The rows that a command prints, with every value as text.</summary>
    public static List<Dictionary<string, string>> Rows(params string[] args) =>
    [
        .. System.Text.Json.JsonDocument.Parse(Ok([.. args, "--format", "json"]).Output).RootElement.EnumerateArray()
            .Select(row => row.EnumerateObject().ToDictionary(cell => cell.Name, cell => cell.Value.ToString())),
    ];
}
