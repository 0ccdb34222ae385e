using System.Globalization;
using System.Text.RegularExpressions;

namespace IfcWorks.Exchange.Sheets;

/// <summary>
/// The columns that become user fields. A heading such as <c>Weight [number field]</c> gives the kind; else the cells do.
/// </summary>
internal sealed partial class UserColumns
{
    private readonly Sheet sheet;
    private readonly List<(int Position, string Name, UserFieldKind Kind)> columns = [];

    public UserColumns(TaskTable list)
        : this(list.Table, list.IsExport, list.Findings)
    {
    }

    public UserColumns(Table table, bool isExport, List<Finding> findings)
    {
        sheet = table.Sheet;
        foreach (int at in table.OtherPositions)
        {
            var cells = table.Rows.Select(row => sheet[row, at]).Where(cell => !cell.IsEmpty).ToList();
            if (cells.Count == 0) continue;
            string heading = sheet[table.HeaderRow, at].Text;
            var marked = Marked().Match(heading);
            var kind = Words.Member<UserFieldKind>(marked.Groups[2].Value);
            string name = kind is null ? heading : marked.Groups[1].Value, unique = name;
            for (int number = 2; !isExport && columns.Exists(column => column.Name == unique); number++) unique = $"{name} ({number})";
            columns.Add((at, unique, kind ?? (cells.TrueForAll(cell => cell.Date is not null) ? UserFieldKind.Date
                : cells.TrueForAll(cell => cell is { Number: not null, IsPercent: false }) ? UserFieldKind.Number : UserFieldKind.Text)));
        }

        if (columns.Count > 0 && !isExport)
        {
            findings.Add(Finding.Note(
                "user-fields", "",
                $"kept as user fields: {Wording.List(columns.ConvertAll(column => column.Name))}; --map gives a column a meaning"));
        }
    }

    /// <summary>The name alone, where that reads back as a text field of that name.</summary>
    /// <param name="known">The columns that have a meaning; null is those of a task list.</param>
    public static string HeadingOf(string name, UserFieldKind kind, IReadOnlyList<Column>? known = null) =>
        kind == UserFieldKind.Text && name.Trim().Length > 0 && !Marked().IsMatch(name)
        && Header.Find(new Sheet(null, [[Cell.Of(name)]]), known ?? TaskColumns.All) is null
            ? name
            : $"{name} [{Words.Spell(kind).ToLowerInvariant()} field]";

    /// <summary>Typed where that loses nothing.</summary>
    public static Cell CellOf(UserField field) => field.Kind switch
    {
        UserFieldKind.Date when SiteTime.TryParse(field.Value, out var time) && time.ToString() == field.Value => Cell.Of(time),
        not UserFieldKind.Text when field.Value.Length < 15
            && decimal.TryParse(field.Value, CultureInfo.InvariantCulture, out decimal number)
            && Cell.Spell(number) == field.Value => Cell.Of(number),
        _ => Cell.Of(field.Value) with { Indent = 0 },
    };

    public List<UserField> Read(int row) => [.. columns.Where(column => !sheet[row, column.Position].IsEmpty).Select(column =>
    {
        var cell = sheet[row, column.Position];
        return new UserField(
            column.Name, column.Kind == UserFieldKind.Date && cell.Date is { } date ? Cell.Of(date, true).Text : cell.Text, column.Kind);
    })];

    [GeneratedRegex(@"^(.*?) ?\[([A-Za-z ]+) field\]$", RegexOptions.Singleline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Marked();
}
