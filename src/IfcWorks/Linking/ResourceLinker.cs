using System.Globalization;
using System.Text.RegularExpressions;
using IfcWorks.Resources;
using IfcWorks.Scheduling;

namespace IfcWorks.Linking;

/// <summary>
/// Assigns the model's resources that a rule names. Such assignments are known by their GlobalIds, and others are left alone.
/// </summary>
internal sealed partial class ResourceLinker(List<Resource> resources)
{
    /// <param name="run">The rule that names resources for the task, if one does.</param>
    public WorkTask Assign(WorkTask task, RuleRun? run)
    {
        var byRule = task.Assignments.ToLookup(use => use.GlobalId == IdOf(task, use.Resource));
        List<Assignment> uses = [.. byRule[false]];
        string named = run?.Rule.Resources ?? "";
        foreach (string entry in named.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            var match = WithCrew().Match(entry);
            string name = match.Success ? match.Groups["name"].Value : entry;
            var found = resources.FindAll(each => each.Id == name);
            if (found.Count == 0) found = resources.FindAll(each => name.Equals(each.Name, StringComparison.OrdinalIgnoreCase));
            if (found is not [var resource])
            {
                string cause = found.Count == 0 ? $"the model has no resource '{name}'" : $"{found.Count} resources are called '{name}'";
                run!.Refuse("unknown-resource", cause, "Give its ID or name, and import the list of resources first.");
                continue;
            }

            if (uses.Exists(use => use.Resource.GlobalId == resource.GlobalId)) continue;
            var use = byRule[true].FirstOrDefault(each => each.Resource.GlobalId == resource.GlobalId)
                ?? new Assignment { GlobalId = IdOf(task, resource), Resource = resource };
            uses.Add(!match.Success ? use : use with
            {
                Units = decimal.Parse(match.Groups["crew"].Value.Replace(',', '.'), CultureInfo.InvariantCulture)
                    / (match.Groups["percent"].Success ? 100 : 1),
            });
        }

        // Work that has been done stays on record, whatever the rule now says.
        uses.AddRange(byRule[true].Where(old => old.Actual > 0 && uses.TrueForAll(use => use.GlobalId != old.GlobalId)).ToList());
        return uses.ToHashSet().SetEquals(task.Assignments) ? task : task with { Assignments = uses };
    }

    private static GlobalId IdOf(WorkTask task, Resource resource) => task.GlobalId.Child($"by rule {resource.GlobalId}");

    [GeneratedRegex(@"^(?<name>.+?) *\[ *(?<crew>[0-9]{1,6}(?:[.,][0-9]{1,2})?) *(?<percent>%)? *\]$")]
    private static partial Regex WithCrew();
}
