namespace IfcWorks.Exchange.Sheets;

/// <summary>The columns of Bonsai's two layouts of resources, and ours.</summary>
internal static class ResourceColumns
{
    public static readonly Column Level = new("Hierarchy"), Id = new("Identification", "id,code"), Guid = new("GUID", "globalid");
    public static readonly Column Name = new("Activity/Resource Name", "name,resource name,resource"), Kind = new("Type");
    public static readonly Column Description = new("Description"), Usage = new("Usage", "crew size");
    public static readonly Column Cost = new("BaseCostValue", "cost,rate"), CostPer = new("BaseCostQuantity");
    public static readonly Column CostUnit = new("QuantityUnit"), Unit = new("Unit"), OutputUnit = new("Productivity Unit");
    public static readonly Column Consumed = new("BaseQuantityConsumed"), Produced = new("BaseQuantityProducedValue");
    public static readonly Column QuantityName = new("BaseQuantityProducedName", "quantity name");
    public static readonly Column LabourOutput = new("Labor Output", "labour output"), PlantOutput = new("Equipment Output");
    public static readonly Column Formula = new("Formula", "quantity formula"), Waste = new("Waste", "waste %,% waste,waste factor");
    public static readonly Column Limit = new("Limit", "max units"), PerUse = new("Cost per Use", "cost/use");

    public static IReadOnlyList<Column> Numbers { get; } =
        [Cost, CostPer, Usage, Consumed, Produced, LabourOutput, PlantOutput, Waste, Limit, PerUse];

    public static IReadOnlyList<Column> All { get; } =
        [Level, Id, Guid, Name, Kind, Description, CostUnit, Unit, OutputUnit, QuantityName, Formula, .. Numbers];

    public static bool AreOfAList(Table table) =>
        table.Has(Level) && table.Has(Name) && table.Has(Kind) && (table.Has(Cost) || table.Has(QuantityName) || table.Has(Formula));
}
