namespace IfcWorks.Benchmarks;

/// <summary>Writes rules of every kind of filter, for the classes and properties that a design tool's export has.</summary>
internal static class RuleSheet
{
    private static readonly (string Class, string Quantity)[] Trades =
    [
        ("IfcWall", "NetVolume | Volume"), ("IfcSlab", "NetArea | Area"), ("IfcDoor", "OverallWidth * OverallHeight"),
        ("IfcWindow", "Count"),
        ("IfcMember", "Length"), ("IfcPlate", "Area"), ("IfcCovering", "Area * 1.05"), ("IfcSpace", "NetFloorArea | Area"),
        ("IfcFurnishingElement", "Count"), ("IfcBuildingElement", "Volume * 2400 kg/m3"),
    ];

    private static readonly string[] Filters =
    [
        "Name=/.*{0}/", "type!=/.*{0}/", "material!=M{0}", "IsExternal=TRUE, Tag*={0}", "/Pset_.*Common/.Reference!=R{0}",
        "storey=/.*o/, Name*={0}", "Area>{0}", "classification!=C{0}", "location!=L{0}, Name*={0}", "parent=/.*/, Tag!*={0}",
    ];

    /// <summary>A quarter are tasks, repeated for each storey, and the rest cost items. No two have the same query.</summary>
    /// <returns>The path.</returns>
    public static string Write(int count)
    {
        string path = Path.Combine(Inputs.Folder, $"{count}-rules.csv");
        var rows = Enumerable.Range(0, count).Select(n =>
        {
            var (entity, quantity) = Trades[n % Trades.Length];
            string filter = Filters[n / Trades.Length % Filters.Length].Replace("{0}", $"{1 + (n / (Trades.Length * Filters.Length))}");
            return n % 4 == 0
                ? $"R{n},,Task {n},storey,\"{entity}, {filter}\",{quantity},5d,"
                : $",{n},Item {n},,\"{entity}, {filter}\",{quantity},,{10 + n}";
        });
        File.WriteAllLines(path, rows.Prepend("Task,Item,Name,For each,Query,Quantity,Duration,Rate"));
        return path;
    }
}
