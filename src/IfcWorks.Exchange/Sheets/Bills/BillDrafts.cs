using IfcWorks.Costing;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Turns nested rows into cost schedules: gives them GlobalIds, and finds the rates that their values name.</summary>
/// <param name="name">The file's, which the GlobalIds are derived from.</param>
internal sealed class BillDrafts(string name, List<Finding> findings)
{
    private readonly List<(CostSchedule Schedule, BillLine Root)> drafts = [];
    private readonly Dictionary<GlobalId, int> uses = [];

    /// <param name="key">Tells it from the file's other schedules.</param>
    public void Add(string key, CostSchedule schedule, BillLine root) =>
        drafts.Add((schedule with { GlobalId = Unique(GlobalId.Derive("cost schedule", name, key)) }, root));

    /// <param name="nameOf">Gives a value its own name, once the rate that it was called after is found.</param>
    public List<CostSchedule> Build(Func<CostValue, BillLine, string?>? nameOf = null)
    {
        var ids = new Dictionary<BillLine, GlobalId>();
        foreach (var (schedule, root) in drafts)
        {
            foreach (var line in root.Descendants)
            {
                ids[line] = Unique(line.Code is { } code ? GlobalId.Derive(schedule.GlobalId.ToString(), "item", code)
                    : GlobalId.Derive(ids.GetValueOrDefault(line.Parent!, schedule.GlobalId).ToString(), "name", line.Name ?? ""));
            }
        }

        var rates = drafts.Where(draft => draft.Schedule.Kind == CostScheduleKind.Rates).SelectMany(draft => draft.Root.Descendants)
            .ToLookup(line => (line.RateKey ?? line.Code)?.Trim(), StringComparer.OrdinalIgnoreCase);
        return drafts.ConvertAll(draft => draft.Schedule with
        {
            StoredTotal = draft.Root.Stored,
            Items = [.. draft.Root.Descendants.Select(line => new CostItem
            {
                GlobalId = ids[line],
                Id = line.Code,
                Name = line.Name,
                Description = line.Details,
                Parent = line.Parent == draft.Root ? null : ids[line.Parent!],
                Quantity = line.Quantity,
                Unit = line.Unit,
                Values = line.Values.ConvertAll(Resolve),
                StoredTotal = line.Stored,
                PreparedOn = line.PreparedOn,
                Codes = line.Codes,
                Fields = line.Fields,
            })],
        });

        CostValue Resolve(CostValue value)
        {
            if (value.Components.Count > 0) return value with { Components = [.. value.Components.Select(Resolve)] };
            if (value is not { Kind: CostValueKind.Rate, Name: { } code }) return value;
            var rate = rates[code.Trim()].FirstOrDefault();
            if (rates[code.Trim()].Skip(1).Any())
                findings.Add(Finding.Warning("rate-ambiguous", "", $"several rates have the code {code}; that of row {rate!.Row + 1} is used"));
            return rate is null ? value : value with { Rate = ids[rate], Name = nameOf?.Invoke(value, rate), Amount = null };
        }
    }

    private GlobalId Unique(GlobalId id) => (uses[id] = uses.GetValueOrDefault(id) + 1) is > 1 and int use ? id.Child($"repeat {use}") : id;
}
