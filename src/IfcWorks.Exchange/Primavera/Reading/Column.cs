using System.Globalization;
using System.Text;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Reads one cell of the row on which its table stands. An empty cell is null; one that cannot be read is an error.</summary>
internal sealed class Column(Table table, int position, string label)
{
    public const long NoKey = -1;

    /// <summary>Products and quotients of two numbers within these bounds cannot overflow.</summary>
    private const decimal Largest = 1e14m;
    private const int MostDecimals = 12;

    public Table Table => table;

    public string Label => label;

    public bool Exists => position >= 0;

    public bool IsEmpty => Cell.IsEmpty;

    /// <summary>P6 fills many fields that nobody set with a zero.</summary>
    public bool IsEmptyOrZero => Cell.IndexOfAnyExcept((byte)'0', (byte)'.', (byte)',') < 0;

    private ReadOnlySpan<byte> Cell => table.Cell(position);

    public string? Text()
    {
        var cell = Cell;
        if (cell.IsEmpty) return null;
        string text = Encoding.UTF8.GetString(cell);
        if (cell.IndexOfAny("\"\x7F\r\0"u8) < 0) return text;
        text = text.Replace("\"\"", "\"").Replace("\x7F\x7F", "\n").Replace('\x7F', '\n').Replace("\r\n", "\n").Replace('\r', '\n');
        return text.Replace("\0", "").Trim() is { Length: > 0 } kept ? kept : null;
    }

    /// <summary>The number by which rows refer to each other. A key that is no number is hashed to a negative one.</summary>
    public long Key()
    {
        var cell = Cell;
        if (cell.IsEmpty) return NoKey;
        if (Digits(cell) is >= 0 and long number) return number;
        long hash = 0;
        foreach (byte b in cell) hash = (hash ^ b) * 0x100000001B3;
        return hash | long.MinValue;
    }

    public bool Flag(bool ifEmpty = false) => Cell switch
    {
        [] => ifEmpty,
        [(byte)'Y' or (byte)'y' or (byte)'1'] => true,
        [(byte)'N' or (byte)'n' or (byte)'0'] => false,
        _ => bool.TryParse(Text(), out bool flag) ? flag : throw Fault("is neither yes nor no", table.Set.IsXml ? "1 or 0" : "Y or N"),
    };

    /// <returns>The word's position in the vocabulary.</returns>
    public int Word(Vocabulary words, int ifEmpty)
    {
        var cell = Cell;
        if (cell.IsEmpty) return ifEmpty;
        return words.Find(cell) is >= 0 and int found ? found : throw Fault("is unknown", $"one of {words.Choices(table.Set.IsXml)}");
    }

    /// <returns>The word's position in the vocabulary, or -1.</returns>
    public int WordIfKnown(Vocabulary words) => words.Find(Cell);

    public decimal? Number()
    {
        var cell = Cell;
        if (cell.IsEmpty) return null;
        if (Digits(cell) is >= 0 and long whole) return whole;
        if (cell.Contains((byte)',')) cell = WithPoint(cell);
        if (!decimal.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value) || Math.Abs(value) > Largest)
            throw Fault("is not a usable number", "a number like 1234.5");

        // The two formats write different numbers of trailing zeros.
        return Decimals.Plain(Math.Round(value, MostDecimals));
    }

    public WorkTime? Hours()
    {
        var cell = Cell;
        if (cell.IsEmpty) return null;
        return WorkTime.Hours(Digits(cell) is >= 0 and long whole ? whole : (double)Number()!.Value);
    }

    public Money? Money(string? currency) => Number() is { } amount ? new Money(amount, currency) : null;

    public SiteTime? Time()
    {
        var cell = Cell;
        if (cell.IsEmpty) return null;
        Span<char> text = stackalloc char[40];
        if (Ascii.ToUtf16(cell, text, out int length) == System.Buffers.OperationStatus.Done)
        {
            if (IsoTime.TryParse(text[..length], out var time)) return time;

            // Day zero is how P6 sometimes says "no date".
            if (cell.StartsWith("1899-12-30"u8)) return null;
        }

        throw Fault($"is not a date from {SiteTime.FirstYear} to {SiteTime.LastYear}, year first", "a date like 2027-03-01 08:00");
    }

    /// <returns>-1 unless the text is up to 14 digits.</returns>
    private static long Digits(ReadOnlySpan<byte> text)
    {
        long value = 0;
        if (text.Length > 14) return -1;
        foreach (byte b in text)
        {
            if ((uint)(b - '0') > 9) return -1;
            value = (value * 10) + (b - '0');
        }

        return value;
    }

    /// <summary>P6 writes the decimal symbol of its base currency and never groups digits, but an editor may have.</summary>
    private byte[] WithPoint(ReadOnlySpan<byte> cell)
    {
        var digits = cell.TrimStart((byte)'-');
        int comma = digits.IndexOf((byte)',');
        if (!table.Set.HasDecimalComma && comma is >= 1 and <= 3 && digits.Length == comma + 4 && digits[0] != '0')
            throw Fault("may have a decimal comma or grouped thousands", "a number like 1234.5");
        byte[] copy = cell.ToArray();
        copy.AsSpan().Replace((byte)',', (byte)'.');
        return copy;
    }

    private InputException Fault(string cause, string expected) =>
        new($"{table.Place}: {label} '{Text()}' {cause}", $"Write {expected}, or export the file again.");
}
