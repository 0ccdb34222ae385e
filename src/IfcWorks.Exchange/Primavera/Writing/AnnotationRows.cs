using System.Globalization;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Writes codes, user-defined fields and notes, and the lists of types that they refer to.</summary>
internal sealed class AnnotationRows(RowSet rows)
{
    private const int LongestTitle = 40, LongestCode = 60, LongestCodeName = 120, LongestText = 255;
    private static readonly Word ProjectScope = new("AS_Project", "Project");

    /// <summary>Code types are the project's own, so that importing it changes none that other projects share.</summary>
    public void AddCodes(IReadOnlyList<Code> codes, int activity, int project, string place)
    {
        var types = new List<Row>();
        foreach (var code in codes)
        {
            var type = rows.Shared("ACTVTYPE", (project, code.Source), row => row.Set(
                ("actv_code_type", rows.Id(code.Source ?? "Code", LongestTitle, "activity code types", project, place)),
                ("proj_id", project),
                ("actv_code_type_scope", ProjectScope)));
            if (types.Contains(type))
            {
                rows.Tally.Drop(place, "further values of one activity code on a task");
                continue;
            }

            types.Add(type);
            var value = rows.Shared("ACTVCODE", (type.Key, code.Value), row => row.Set(
                ("actv_code_type_id", type.Key),
                ("short_name", rows.Id(code.Value, LongestCode, "activity code values", type.Key, place)),
                ("actv_code_name", rows.Line(code.Name, LongestCodeName, place)),
                ("seq_num", row.Key),
                ("ProjectObjectId", project)));
            rows.Add("TASKACTV", ("task_id", activity), ("actv_code_type_id", type.Key), ("actv_code_id", value.Key), ("proj_id", project));
        }
    }

    public void AddFields(IReadOnlyList<UserField> fields, FieldOwner owner, int key, int? project, string place)
    {
        foreach (var field in fields.DistinctBy(field => field.Name))
        {
            var (kind, column, value) = Typed(field, place);
            var type = rows.Shared("UDFTYPE", (owner, field.Name, kind), row => row.Set(
                ("table_name", P6Words.FieldOwners[(int)owner]),
                ("udf_type_name", $"user_field_{row.Key}"),
                ("udf_type_label", rows.Id(field.Name, LongestTitle, "names of user fields", (int)owner, place)),
                ("logical_data_type", P6Words.FieldTypes[(int)kind])));
            rows.Add("UDFVALUE", ("udf_type_id", type.Key), ("fk_id", key), ("proj_id", project), (column, value));
        }

        if (fields.Count > 1)
            rows.Tally.Drop(place, "further user fields of one name", fields.Count - fields.DistinctBy(f => f.Name).Count());
    }

    /// <summary>P6 has one note to a topic, and no description beside the name, so that becomes a note too.</summary>
    public void AddNotes(
        IReadOnlyList<Note> notes, ReadOnlySpan<string?> descriptions, FieldOwner owner, int key, int project, string place)
    {
        var all = new List<Note>(notes);
        foreach (string? description in descriptions) all.Add(new Note(description ?? "", "Description"));
        var (table, reference, memo) = owner == FieldOwner.Activity
            ? ("TASKMEMO", "task_id", "task_memo")
            : ("WBSMEMO", "wbs_id", "wbs_memo");
        foreach (var same in all.Where(note => !string.IsNullOrWhiteSpace(note.Text)).GroupBy(note => note.Topic ?? "Notes"))
        {
            var topic =
                rows.Shared("MEMOTYPE", same.Key, row => row["memo_type"] = rows.Id(same.Key, LongestTitle, "note topics", 0, place));
            string html = NoteText.Html(string.Join("\n\n", same.Select(note => note.Text)));
            rows.Add(table, (reference, key), ("memo_type_id", topic.Key), ("proj_id", project), (memo, html));
        }
    }

    private (UserFieldKind Kind, string Column, object? Value) Typed(UserField field, string place)
    {
        if (field.Kind is UserFieldKind.Duration or UserFieldKind.Flag)
            rows.Tally.Note("field-type", place, "user fields of durations became numbers of hours, and flags became text");
        if (field.Kind == UserFieldKind.Date && SiteTime.TryParse(field.Value, out var time)) return (field.Kind, "udf_date", time);
        if (field.Kind is UserFieldKind.Number or UserFieldKind.WholeNumber or UserFieldKind.Cost or UserFieldKind.Duration
            && decimal.TryParse(field.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number))
        {
            return (field.Kind == UserFieldKind.Duration ? UserFieldKind.Number : field.Kind, "udf_number", number);
        }

        return (UserFieldKind.Text, "udf_text", rows.Line(field.Value, LongestText, place));
    }
}
