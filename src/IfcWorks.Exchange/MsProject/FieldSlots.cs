namespace IfcWorks.Exchange.MsProject;

/// <summary>One of the custom fields that MS Project has built in, such as Text3.</summary>
internal sealed record FieldSlot(int Id, string Name, UserFieldKind Kind);

/// <summary>The custom fields of tasks or of resources. Their numbers come in runs, since each release of MS Project added some.</summary>
internal sealed class FieldSlots
{
    /// <summary>The alias of the text field that holds identifications which cannot be UIDs.</summary>
    public const string IdAlias = "IfcWorks ID";

    private readonly int origin;

    private FieldSlots(int origin, int firstCode)
    {
        this.origin = origin;
        Codes = [.. Run(firstCode, 10, 2).Select((id, i) => new FieldSlot(origin + id, $"Outline Code{i + 1}", UserFieldKind.Text))];
    }

    public static FieldSlots OfTasks { get; } = new FieldSlots(0x0B400000, 416)
        .With("Text", UserFieldKind.Text, [.. Run(51, 6, 3), .. Run(67, 4), .. Run(317, 20)])
        .With("Number", UserFieldKind.Number, [.. Run(87, 5), .. Run(302, 15)])
        .With("Cost", UserFieldKind.Cost, [.. Run(106, 3), .. Run(258, 7)])
        .With("Date", UserFieldKind.Date, [.. Run(265, 10)])
        .With("Start", UserFieldKind.Date, [.. Run(52, 5, 3), .. Run(282, 5, 2)])
        .With("Finish", UserFieldKind.Date, [.. Run(53, 5, 3), .. Run(283, 5, 2)])
        .With("Duration", UserFieldKind.Duration, [.. Run(103, 3), .. Run(275, 7)])
        .With("Flag", UserFieldKind.Flag, [.. Run(72, 10), .. Run(292, 10)]);

    public static FieldSlots OfResources { get; } = new FieldSlots(0x0C400000, 278)
        .With("Text", UserFieldKind.Text, [.. Run(8, 2), .. Run(30, 3), .. Run(97, 5), .. Run(225, 20)])
        .With("Number", UserFieldKind.Number, [.. Run(112, 5), .. Run(205, 15)])
        .With("Cost", UserFieldKind.Cost, [.. Run(123, 3), .. Run(166, 7)])
        .With("Date", UserFieldKind.Date, [.. Run(173, 10)])
        .With("Start", UserFieldKind.Date, [.. Run(102, 5), .. Run(220, 5)])
        .With("Finish", UserFieldKind.Date, [.. Run(107, 5), .. Run(190, 5)])
        .With("Duration", UserFieldKind.Duration, [.. Run(117, 3), .. Run(183, 7)])
        .With("Flag", UserFieldKind.Flag, [.. Run(127, 9), 126, .. Run(195, 10)]);

    public static Dictionary<int, FieldSlot> ById { get; } =
        OfTasks.Fields.Concat(OfTasks.Codes).Concat(OfResources.Fields).Concat(OfResources.Codes).ToDictionary(slot => slot.Id);

    public List<FieldSlot> Fields { get; } = [];

    public List<FieldSlot> Codes { get; }

    private static IEnumerable<int> Run(int first, int count, int step = 1) => Enumerable.Range(0, count).Select(i => first + (i * step));

    private FieldSlots With(string name, UserFieldKind kind, int[] ids)
    {
        Fields.AddRange(ids.Select((id, i) => new FieldSlot(origin + id, $"{name}{i + 1}", kind)));
        return this;
    }
}
