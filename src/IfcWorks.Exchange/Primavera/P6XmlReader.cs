using System.Buffers;
using System.Text;
using System.Xml;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Reads P6 XML of any version, by turning its elements into the tables that an XER file would hold.</summary>
internal sealed class P6XmlReader
{
    private readonly TableSet tables = new(isXml: true);
    private readonly Dictionary<string, TableLayout> layouts = P6Layout.Tables.ToDictionary(layout => layout.Element);
    private readonly Dictionary<TableLayout, Table> opened = [];
    private readonly HashSet<string> relationships = [];
    private readonly ArrayBufferWriter<byte> text = new();

    /// <param name="encoding">Overrides the XML declaration.</param>
    /// <exception cref="InputException">The file is no P6 XML, is not well-formed, or has a value that cannot be read.</exception>
    public static Project Read(ReadOnlyMemory<byte> data, Encoding? encoding, List<Finding> findings)
    {
        var tables = XmlFile.Read(data, encoding, findings, new P6XmlReader().Tabulate);
        var project = new ProjectReader(tables).Read();
        tables.Tally.ReportTo(findings);
        return project;
    }

    private TableSet Tabulate(XmlReader reader)
    {
        if (reader.LocalName is not ("APIBusinessObjects" or "BusinessObjects"))
        {
            throw new InputException(
                $"line {((IXmlLineInfo)reader).LineNumber}: this is not P6 XML: its root is {reader.LocalName}, not APIBusinessObjects",
                "Export the project from P6 as Primavera XML.");
        }

        while (reader.Read())
        {
            if (reader.NodeType != XmlNodeType.Element) continue;
            bool isStub = reader.GetAttribute("external") is "true" or "1";
            var item = XmlItem.Read(reader);
            if (item.Name is "Project" or "BaselineProject") AddProject(item, isStub);
            else if (item.Name == "DisplayCurrency") tables.DisplayCurrency = item.All("Currency").FirstOrDefault()?["Id"];
            else AddObject(item, item["ProjectObjectId"], root: null);
        }

        byte[] cells = text.WrittenSpan.ToArray();
        foreach (var table in tables.Tables) table.Text = cells;
        return tables;
    }

    /// <summary>P6 XML folds a project's root WBS node into the project.</summary>
    private void AddProject(XmlItem project, bool isStub)
    {
        string key = project["ObjectId"] ?? $"project {tables["PROJECT"].Count}", root = project["WBSObjectId"] ?? $"root of {key}";
        string isBaseline = project.Name == "BaselineProject" ? "Y" : "N";

        // XER cuts the seconds off, where reading them would round.
        string? added = project["DateAdded"] is { Length: 19 } stamp ? stamp[..16] : project["DateAdded"];
        AddRow("Project", project, ("proj_id", key), ("export_flag", isStub ? "N" : "Y"), ("IsBaseline", isBaseline), ("add_date", added));
        if (!project.All("WBS").Any(node => node["ObjectId"] == root))
            AddRow("WBS", project, ("wbs_id", root), ("proj_id", key), ("proj_node_flag", "Y"), ("parent_wbs_id", null));
        foreach (var item in project.Children)
        {
            if (item.Name == "UDF") AddField(item, key);
            else if (item.Name == "WBS" && item["ObjectId"] == root) AddRow("WBS", item, ("proj_id", key), ("proj_node_flag", "Y"));
            else if (item.Children.Count > 0) AddObject(item, key, root);
        }
    }

    private void AddObject(XmlItem item, string? project, string? root)
    {
        if (!layouts.ContainsKey(item.Name) || item.Name is "Code" or "UDF" or "Project")
        {
            Unread.Report(tables.Tally, $"line {item.Line}", item.Name == "Code" ? "ProjectCode" : item.Name, 1);
            return;
        }

        // A link between two projects is listed in both.
        string? key = item["ObjectId"];
        if (item.Name == "Relationship" && key is not null
            && !relationships.Add($"{key} {item["PredecessorActivityObjectId"]} {item["SuccessorActivityObjectId"]}")) return;

        if (item.Name == "Calendar") AddRow(item.Name, item, ("proj_id", project), ("clndr_data", XmlCalendar.Read(item).ToString()));
        else if (item.Name == "ProjectNote") AddRow(item.Name, item, ("wbs_id", item["WBSObjectId"] ?? root));
        else AddRow(item.Name, item, ("proj_id", project));

        foreach (var part in item.Children)
        {
            if (part.Children.Count == 0 || item.Name == "Calendar") continue;
            if (part.Name == "UDF") AddField(part, key);
            else if (part.Name == "Code" && item.Name == "Activity") AddRow(part.Name, part, ("task_id", key));
            else Unread.Report(tables.Tally, $"line {part.Line}", item.Name + part.Name, 1);
        }
    }

    private void AddField(XmlItem field, string? owner) => AddRow(
        "UDF",
        field,
        ("fk_id", owner),
        ("udf_text", field["TextValue"] ?? field["IndicatorValue"]),
        ("udf_number", field["DoubleValue"] ?? field["IntegerValue"] ?? field["CostValue"]),
        ("udf_date", field["StartDateValue"] ?? field["FinishDateValue"]));

    /// <param name="given">Cells that do not come from the item's own fields.</param>
    private void AddRow(string element, XmlItem item, params ReadOnlySpan<(string Column, string? Value)> given)
    {
        var layout = layouts[element];
        var values = new Dictionary<string, string?>(item.Children.Count);
        foreach (var child in item.Children) values.TryAdd(child.Name, child.Text);

        int start = text.WrittenCount;
        foreach (var field in layout.Fields)
        {
            string? value = field.Element is null ? null : values.GetValueOrDefault(field.Element);
            foreach (var cell in given) value = cell.Column == field.Key ? cell.Value : value;
            if (value is not null) Encoding.UTF8.GetBytes(XerWriter.Escape(value), text);
            text.Write("\t"u8);
        }

        TableOf(layout).Add(start, text.WrittenCount - 1, item.Line);
    }

    private Table TableOf(TableLayout layout)
    {
        if (opened.TryGetValue(layout, out var table)) return table;
        string[] labels = [.. layout.Fields.Select(field => $"{layout.Element} {field.Element ?? "value"}")];
        tables.Tables.Add(opened[layout] = new Table(tables, layout.Name, [.. layout.Fields.Select(field => field.Key)], labels));
        return opened[layout];
    }
}
