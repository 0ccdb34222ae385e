using System.Globalization;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Reads what planners attach to activities and other objects: codes, user-defined fields and notes.</summary>
internal sealed class AnnotationReader
{
    private const int FinishDate = 5, Indicator = 6;

    private readonly Table values;
    private readonly Table fieldTypes;
    private readonly RowIndex fieldTypeIndex;
    private readonly RowIndex fields;
    private readonly RowIndex codes;
    private readonly RowIndex activityNotes;
    private readonly RowIndex wbsNotes;
    private readonly Func<Code?> readCode;
    private readonly Func<Note?> readActivityNote;
    private readonly Func<Note?> readWbsNote;
    private int fieldsRead;

    public AnnotationReader(TableSet tables)
    {
        (values, fieldTypes) = (tables["UDFVALUE"], tables["UDFTYPE"]);
        (fields, fieldTypeIndex) = (new RowIndex(values.Required("fk_id")), new RowIndex(fieldTypes.Required("udf_type_id")));
        (codes, readCode) = (new RowIndex(tables["TASKACTV"].Required("task_id")), CodeReader(tables));
        var topics = tables.Names("MEMOTYPE", "memo_type_id", "memo_type");
        (activityNotes, wbsNotes) =
            (new RowIndex(tables["TASKMEMO"].Required("task_id")), new RowIndex(tables["WBSMEMO"].Required("wbs_id")));
        (readActivityNote, readWbsNote) = (NoteReader(tables["TASKMEMO"], "task_memo"), NoteReader(tables["WBSMEMO"], "wbs_memo"));

        Func<Note?> NoteReader(Table table, string memo) =>
            () => NoteText.Plain(table[memo].Text()) is { } text ? new Note(text, topics(table["memo_type_id"])) : null;
    }

    public IReadOnlyList<Code> Codes(long activity) => codes.Collect(activity, readCode);

    public IReadOnlyList<Note> ActivityNotes(long activity) => activityNotes.Collect(activity, readActivityNote);

    public IReadOnlyList<Note> WbsNotes(long node) => wbsNotes.Collect(node, readWbsNote);

    public IReadOnlyList<UserField> Fields(FieldOwner owner, long key) => fields.Find(key) < 0 ? [] : CollectFields(owner, key);

    public void ReportOrphans()
    {
        codes.ReportOrphans("activity codes");
        activityNotes.ReportOrphans("notes");
        wbsNotes.ReportOrphans("notes");
        values.Set.Tally.Drop(
            "", "user-defined fields of other things than projects, WBS, activities and resources", values.Count - fieldsRead);
    }

    /// <summary>A value that is nested under others is known by its dotted path, as P6 shows it.</summary>
    private static Func<Code?> CodeReader(TableSet tables)
    {
        var (table, types) = (tables["ACTVCODE"], CodeTypes(tables));
        var index = new RowIndex(table.Required("actv_code_id"));
        var codes = new Code[table.Count];
        int[] parents = Hierarchy.Parents(table, index, "parent_actv_code_id");
        foreach (int row in Hierarchy.TopDown(table, parents))
        {
            table.MoveTo(row);
            string value = (parents[row] < 0 ? "" : codes[parents[row]].Value + ".") + table["short_name"].Text();
            codes[row] = new Code(value, types(table["actv_code_type_id"]), table["actv_code_name"].Text());
        }

        var assigned = tables["TASKACTV"].Required("actv_code_id");
        return () => index.Follow(assigned) is >= 0 and int row ? codes[row] : null;
    }

    /// <summary>A project may have a code type of the same name as a global one, and an activity a value of each.</summary>
    private static Func<Column, string?> CodeTypes(TableSet tables)
    {
        var table = tables["ACTVTYPE"];
        var global = new HashSet<string?>();
        for (int row = 0; table.MoveTo(row); row++)
        {
            if (table["proj_id"].IsEmpty) global.Add(table["actv_code_type"].Text());
        }

        var names = tables.Names("ACTVTYPE", "actv_code_type_id", "actv_code_type");
        var index = new RowIndex(table["actv_code_type_id"]);
        return type => table.MoveTo(index.Find(type.Key())) && !table["proj_id"].IsEmpty && global.Contains(names(type))
            ? $"{names(type)} (project)"
            : names(type);
    }

    private IReadOnlyList<UserField> CollectFields(FieldOwner owner, long key) => fields.Collect(key, () => ReadField(owner));

    private UserField? ReadField(FieldOwner owner)
    {
        // Keys are unique within one table only, so the field's type says whose the value is.
        if (!fieldTypes.MoveTo(fieldTypeIndex.Follow(values["udf_type_id"]))) return null;
        if (fieldTypes["table_name"].WordIfKnown(P6Words.FieldOwners) != (int)owner) return null;
        fieldsRead++;
        int type = fieldTypes["logical_data_type"].WordIfKnown(P6Words.FieldTypes);
        var kind = type switch { < 0 or Indicator => UserFieldKind.Text, FinishDate => UserFieldKind.Date, _ => (UserFieldKind)type };
        string? value = type == Indicator && values["udf_text"].WordIfKnown(P6Words.Indicators) is >= 0 and int colour
            ? P6Words.Indicators[colour].Xml
            : values["udf_text"].Text() ?? values["udf_date"].Time()?.ToString()
                ?? values["udf_number"].Number()?.ToString(CultureInfo.InvariantCulture);
        return value is null
            ? null
            : new UserField(fieldTypes["udf_type_label"].Text() ?? fieldTypes["udf_type_name"].Text() ?? "", value, kind);
    }
}
