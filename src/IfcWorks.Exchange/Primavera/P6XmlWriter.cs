using System.Globalization;
using System.Xml;
using IfcWorks.Calendars;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Writes P6 XML. Its schema fixes the order: an object's fields by name, then what the object holds.</summary>
internal sealed class P6XmlWriter
{
    private const string Api = $"http://xmlns.oracle.com/Primavera/P6Professional/V{P6Layout.Version}/API";
    private const string Namespace = $"{Api}/BusinessObjects", SchemaLocation = $"{Namespace} {Api}/p6apibo.xsd";
    private const string Instance = "http://www.w3.org/2001/XMLSchema-instance";

    private static readonly string[] SharedTables =
        ["COSTTYPE", "UMEASURE", "CURRTYPE", "UDFTYPE", "MEMOTYPE", "OBS", "CALENDAR", "ROLES", "ROLERATE", "RSRC", "RSRCRATE"];

    private static readonly string[] ProjectTables =
        ["PROJWBS", "WBSMEMO", "ACTVTYPE", "ACTVCODE", "TASK", "TASKRSRC", "PROJCOST", "TASKMEMO", "TASKPRED", "SCHEDOPTIONS"];

    private readonly XmlWriter xml;
    private readonly Dictionary<TableLayout, int[]> fieldOrder;
    private readonly ILookup<(string Table, object? Project), Row> byProject;
    private readonly ILookup<object?, Row> codes;
    private readonly ILookup<object?, Row> fields;
    private readonly Dictionary<object, Word> fieldTypes;
    private readonly HashSet<object> roots;

    private P6XmlWriter(XmlWriter xml, RowSet rows)
    {
        this.xml = xml;
        fieldOrder = P6Layout.Tables.ToDictionary(layout => layout, layout => Enumerable.Range(0, layout.Fields.Length)
            .Where(i => layout.Fields[i].InXml).OrderBy(i => layout.Fields[i].Element, StringComparer.Ordinal).ToArray());
        byProject = SharedTables.Concat(ProjectTables).SelectMany(table => rows[table]).ToLookup(row => (row.Layout.Name, ProjectOf(row)));
        (codes, fields) = (rows["TASKACTV"].ToLookup(row => row["task_id"]), rows["UDFVALUE"].ToLookup(row => row["fk_id"]));
        fieldTypes = rows["UDFTYPE"].ToDictionary(row => (object)row.Key, row => (Word)row["logical_data_type"]!);
        roots = [.. rows["PROJECT"].Select(row => row["WBSObjectId"]!)];
    }

    /// <param name="project">Has its calculated times stored.</param>
    /// <param name="stamp">The time of the export.</param>
    public static void Write(Project project, Stream output, SiteTime stamp, List<Finding> findings)
    {
        var tally = new Tally();
        var rows = ProjectRows.Of(project, stamp, tally, findings);
        using (var xml = XmlFile.Create(output)) new P6XmlWriter(xml, rows).WriteDocument(rows["PROJECT"]);
        tally.ReportTo(findings);
    }

    private static object? ProjectOf(Row row) => row.Layout.Name switch
    {
        "ACTVCODE" => row["ProjectObjectId"],
        var table => table == "CALENDAR" || ProjectTables.Contains(table) ? row["proj_id"] : null,
    };

    private static string Spell(object value) => value switch
    {
        string text => XmlFile.Legal(text),
        bool flag => flag ? "1" : "0",
        Word word => word.Xml,
        SiteTime time => $"{time}:00",
        Portion share => Numerals.Of(share.Value),
        Guid guid => guid.ToString("B").ToUpperInvariant(),
        _ => Numerals.Of(value),
    };

    private void WriteDocument(List<Row> projects)
    {
        xml.WriteStartElement("APIBusinessObjects", Namespace);
        xml.WriteAttributeString("xmlns", "xsi", null, Instance);
        xml.WriteAttributeString("schemaLocation", Instance, SchemaLocation);
        foreach (string table in SharedTables) WriteObjects(table, null);
        foreach (var project in projects.OrderBy(row => row["orig_proj_id"] is not null)) WriteProject(project);
        xml.WriteEndElement();
    }

    private void WriteProject(Row project)
    {
        bool isBaseline = project["orig_proj_id"] is not null;
        xml.WriteStartElement(isBaseline ? "BaselineProject" : "Project", Namespace);
        if (project["export_flag"] is null) xml.WriteAttributeString("external", "true");
        WriteFields(project, except: isBaseline ? "CurrentBaselineProjectObjectId" : "OriginalProjectObjectId");
        WriteObjects("CALENDAR", project.Key);
        WriteUserFields(project);
        foreach (string table in ProjectTables) WriteObjects(table, project.Key);
        xml.WriteEndElement();
    }

    private void WriteObjects(string table, int? project)
    {
        foreach (var row in byProject[(table, project)].Where(row => !roots.Contains(row.Key)))
        {
            xml.WriteStartElement(row.Layout.Element, Namespace);
            WriteFields(row);
            if (table == "CALENDAR") WriteDays((CalendarDays)row["clndr_data"]!);
            foreach (var code in codes[row.Key]) WriteElement("Code", () => WriteFields(code));
            WriteUserFields(row);
            xml.WriteEndElement();
        }
    }

    /// <summary>The root WBS node is the project itself here, so only the project may name it.</summary>
    private void WriteFields(Row row, string? except = null)
    {
        foreach (int i in fieldOrder[row.Layout])
        {
            string name = row.Layout.Fields[i].Element!;
            if (row[i] is not { } value || name == except) continue;
            if (name is "WBSObjectId" or "ParentObjectId" && row.Layout.Name != "PROJECT" && roots.Contains(value)) WriteNil(name);
            else WriteValue(name, value);
        }
    }

    private void WriteUserFields(Row owner)
    {
        foreach (var field in fields[owner.Key])
        {
            xml.WriteStartElement("UDF", Namespace);
            WriteFields(field);
            string name = fieldTypes[field["udf_type_id"]!].Xml.Replace(" ", "") + "Value";
            WriteValue(name, field["udf_date"] ?? field["udf_number"] ?? field["udf_text"] ?? "");
            xml.WriteEndElement();
        }
    }

    private void WriteDays(CalendarDays days)
    {
        xml.WriteStartElement("StandardWorkWeek", Namespace);
        for (int day = 0; day < days.Week!.Length; day++) WriteDay("StandardWorkHours", "DayOfWeek", $"{(DayOfWeek)day}", days.Week[day]);
        xml.WriteEndElement();
        xml.WriteStartElement("HolidayOrExceptions", Namespace);
        foreach (var rule in days.Exceptions) WriteDay("HolidayOrException", "Date", $"{rule.From:O}T00:00:00", rule.Periods);
        xml.WriteEndElement();
    }

    private void WriteDay(string element, string field, string day, IReadOnlyList<WorkPeriod> periods) => WriteElement(element, () =>
    {
        WriteValue(field, day);
        if (periods.Count == 0) WriteNil("WorkTime");
        foreach (var period in periods) WriteElement("WorkTime", () => WritePeriod(period));
    });

    /// <summary>P6 names the last minute worked. Where that would pass for the end itself, its last second is named.</summary>
    private void WritePeriod(WorkPeriod period)
    {
        var last = period.End.AddMinutes(-1);
        WriteValue("Start", period.Start.ToString("HH:mm:ss", CultureInfo.InvariantCulture));
        WriteValue("Finish", last.ToString("HH:mm", CultureInfo.InvariantCulture) + (last.Minute % 30 == 0 ? ":59" : ":00"));
    }

    private void WriteElement(string name, Action content)
    {
        xml.WriteStartElement(name, Namespace);
        content();
        xml.WriteEndElement();
    }

    private void WriteNil(string name) => WriteElement(name, () => xml.WriteAttributeString("nil", Instance, "true"));

    private void WriteValue(string name, object value) => xml.WriteElementString(name, Namespace, Spell(value));
}
