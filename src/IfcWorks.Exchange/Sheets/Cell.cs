using System.Globalization;

namespace IfcWorks.Exchange.Sheets;

/// <summary>One cell: always a text, and from a workbook also the number or date that it is typed as. The default is empty.</summary>
internal readonly record struct Cell
{
    private readonly string? text;
    private readonly string? exact;

    /// <summary>Without the spaces around it.</summary>
    public string Text { get => text ?? ""; private init => text = value; }

    /// <summary>With any spaces that are known to belong to the value.</summary>
    public string Exact { get => exact ?? Text; private init => exact = value; }

    /// <summary>For a percentage, 50 rather than 0.5.</summary>
    public decimal? Number { get; private init; }

    public DateTime? Date { get; private init; }

    /// <summary>False for a date whose cell shows no time and holds none.</summary>
    public bool HasTime { get; private init; }

    /// <summary>How far the text is set in, by spaces or by the cell's style. Only the order of two values means anything.</summary>
    public int Indent { get; init; }

    /// <summary>The number format of a workbook's number, which may show its currency.</summary>
    public string? Format { get; init; }

    public bool IsEmpty => Text.Length == 0;

    public bool IsPercent => Text.EndsWith('%');

    public bool IsTyped => Number is not null || Date is not null;

    public static Cell Of(string? text) => text is null
        ? default
        : new() { Text = text.Trim(), Exact = text, Indent = text.Length - text.AsSpan().TrimStart().Length };

    public static Cell Of(decimal? number) => number is { } value ? new() { Text = Spell(value), Number = value } : default;

    public static Cell Of(SiteTime? time) => time is { } value ? Of(value.ToDateTime(), hasTime: true) : default;

    public static Cell Of(DateTime date, bool hasTime) => new()
    {
        Text = date.ToString(hasTime ? "yyyy-MM-dd'T'HH:mm" : "yyyy-MM-dd", CultureInfo.InvariantCulture),
        Date = date,
        HasTime = hasTime,
    };

    public static Cell Percent(decimal percent) => new() { Text = Spell(percent) + "%", Number = percent };

    /// <summary>With a point, and without grouping or trailing zeros.</summary>
    public static string Spell(decimal number) => number.ToString("0.############################", CultureInfo.InvariantCulture);

    /// <summary>For text whose surrounding spaces are only layout.</summary>
    public Cell Trimmed() => this with { Exact = Text };

    /// <summary>Null for an empty cell.</summary>
    public string? TextOrNull() => IsEmpty ? null : Text;

    /// <summary>True also for the dashes and abbreviations that stand for "not applicable" where a value is expected.</summary>
    public bool IsBlank() => Text.Length <= 6 && Text.ToUpperInvariant()
        is "" or "-" or "--" or "–" or "—" or "NA" or "N/A" or "N.A." or "NV" or "NC" or "ND" or "NOD" or "NB" or "N.V.T." or "NONE";
}
