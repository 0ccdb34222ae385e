using System.Globalization;
using System.Text;

namespace IfcWorks.Step;

internal enum ValueKind
{
    /// <summary><c>$</c>, <c>*</c>, or nothing at all.</summary>
    Unset,
    Reference,
    Text,
    Number,
    Enumeration,
    Binary,
    List,

    /// <summary>A value wrapped in the name of its type, such as <c>IFCLABEL('x')</c>.</summary>
    Typed,
}

/// <summary>
/// One attribute value, kept as the bytes that spell it and decoded when asked. So a value that is
/// not touched is written back exactly as it was. Each <c>As</c> member is null for a value of another kind,
/// and looks inside a typed value.
/// </summary>
internal readonly struct StepValue(byte[] buffer, int start, int length)
{
    private static readonly StepValue True = Spelt(".T."), False = Spelt(".F.");

    public static StepValue Unset => default;

    /// <summary>The value of an attribute that a subtype derives.</summary>
    public static StepValue Derived { get; } = Spelt("*");

    public ReadOnlySpan<byte> Bytes => length == 0 ? "$"u8 : new(buffer, start, length);

    public ValueKind Kind => length == 0 ? ValueKind.Unset : (char)buffer[start] switch
    {
        '$' or '*' => ValueKind.Unset,
        '#' => ValueKind.Reference,
        '\'' => ValueKind.Text,
        '(' => ValueKind.List,
        '"' => ValueKind.Binary,
        '.' when length > 1 && !char.IsAsciiDigit((char)buffer[start + 1]) => ValueKind.Enumeration,
        > '9' => ValueKind.Typed,
        _ => ValueKind.Number,
    };

    public bool IsUnset => length == 0 || buffer[start] is (byte)'$' or (byte)'*';

    /// <summary>The instance number, or -1.</summary>
    public long Reference
    {
        get
        {
            if (length is < 2 or > 19 || buffer[start] != '#') return -1;
            long number = 0;
            foreach (byte digit in Bytes[1..])
            {
                if (!char.IsAsciiDigit((char)digit)) return -1;
                number = (number * 10) + (digit - '0');
            }

            return number;
        }
    }

    /// <summary>In upper case.</summary>
    public string? TypeName =>
        Kind == ValueKind.Typed ? Encoding.ASCII.GetString(Bytes[..Syntax.EndOfKeyword(Bytes, 0)]).ToUpperInvariant() : null;

    /// <summary>What a typed value wraps; any other value is its own.</summary>
    public StepValue Inner => length == 0 || buffer[start] <= '9' ? this : Unwrapped();

    /// <summary>What stands between a string's apostrophes, escapes and all; empty for any other value.</summary>
    public ReadOnlySpan<byte> Quoted => Inner.Bytes is [(byte)'\'', .. var content, (byte)'\''] ? content : default;

    public string? AsText => Inner.Bytes is [(byte)'\'', .. var content, (byte)'\''] ? StepText.Decode(content) : null;

    public double? AsNumber => Inner is { Kind: ValueKind.Number } number
        && double.TryParse(number.Bytes, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : null;

    public decimal? AsDecimal => Inner is { Kind: ValueKind.Number } number
        && decimal.TryParse(number.Bytes, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value) ? value : null;

    public int? AsInteger => AsNumber is { } number && number == (int)number ? (int)number : null;

    /// <summary>Without its dots, in upper case.</summary>
    public string? AsEnumeration =>
        Inner is { Kind: ValueKind.Enumeration, Bytes: [_, .. var name, (byte)'.'] }
            ? Encoding.ASCII.GetString(name).ToUpperInvariant()
            : null;

    public bool? AsBoolean => IsUnset ? null : Is("F") || Is("FALSE") ? false : Is("T") || Is("TRUE") ? true : null;

    public static StepValue Text(string? text) => text is null ? Unset : Whole(StepText.Encode(text));

    public static StepValue To(long? instance) =>
        instance is { } number ? Spelt("#" + number.ToString(CultureInfo.InvariantCulture)) : Unset;

    public static StepValue Enumeration(string? item) => item is null ? Unset : Spelt($".{item}.");

    public static StepValue Boolean(bool? value) => value is { } known ? known ? True : False : Unset;

    public static StepValue Integer(long? value) => value is { } number ? Spelt(number.ToString(CultureInfo.InvariantCulture)) : Unset;

    public static StepValue Real(double? value) =>
        value is { } number ? WithPoint(number.ToString("R", CultureInfo.InvariantCulture)) : Unset;

    public static StepValue Real(decimal? value) => value is { } number ? WithPoint(number.ToString(CultureInfo.InvariantCulture)) : Unset;

    /// <summary>Unset if the value is.</summary>
    public static StepValue Typed(string type, StepValue value) =>
        value.IsUnset ? Unset : Whole([.. Encoding.ASCII.GetBytes(type.ToUpperInvariant()), (byte)'(', .. value.Bytes, (byte)')']);

    /// <summary>Unset if there are no items, since IFC's lists must have one.</summary>
    public static StepValue List(params IEnumerable<StepValue> items)
    {
        var text = new MemoryStream();
        foreach (var item in items)
        {
            text.WriteByte((byte)(text.Length == 0 ? '(' : ','));
            text.Write(item.Bytes);
        }

        if (text.Length == 0) return Unset;
        text.WriteByte((byte)')');
        return Whole(text.ToArray());
    }

    public static StepValue ListTo(params IEnumerable<long> instances) => List(instances.Select(number => To(number)));

    /// <param name="bytes">A value exactly as a file spells it.</param>
    public static StepValue Whole(byte[] bytes) => new(bytes, 0, bytes.Length);

    /// <summary>Whether it is this item of an enumeration, in any letter case.</summary>
    public bool Is(string item) =>
        Inner.Bytes is [(byte)'.', .. var name, (byte)'.'] && name.Length == item.Length && Ascii.EqualsIgnoreCase(name, item);

    public bool IsSpeltLike(StepValue other) => Bytes.SequenceEqual(other.Bytes);

    /// <summary>The items of a list. A lone value counts as a list of one, and an unset one as empty.</summary>
    public ItemEnumerator GetEnumerator() =>
        Inner is { Kind: ValueKind.List } list ? list.Items() : IsUnset ? default : new ItemEnumerator(this);

    public List<StepValue> ToList()
    {
        var items = new List<StepValue>();
        foreach (var item in this) items.Add(item);
        return items;
    }

    public override string ToString() => Encoding.UTF8.GetString(Bytes);

    private static StepValue Spelt(string text) => Whole(Encoding.ASCII.GetBytes(text));

    private static StepValue WithPoint(string number) =>
        Spelt(number.Contains('.') ? number : number.IndexOf('E') is >= 0 and int exponent ? number.Insert(exponent, ".") : number + ".");

    private StepValue Unwrapped()
    {
        int open = Syntax.SkipBlank(Bytes, Syntax.EndOfKeyword(Bytes, 0));
        if (open == length || buffer[start + open] != '(') return this;
        var items = new ItemEnumerator(buffer, start + open, start + length);
        return items.MoveNext() ? items.Current : Unset;
    }

    private ItemEnumerator Items() => new(buffer, start, start + length);

    public struct ItemEnumerator
    {
        private readonly byte[]? buffer;
        private readonly int end;
        private int separator;
        private bool hasLoneValue;

        public ItemEnumerator(byte[] buffer, int open, int end) => (this.buffer, separator, this.end) = (buffer, open, end);

        public ItemEnumerator(StepValue lone) => (Current, hasLoneValue) = (lone, true);

        public StepValue Current { get; private set; }

        public bool MoveNext()
        {
            if (buffer is null)
            {
                (bool had, hasLoneValue) = (hasLoneValue, false);
                return had;
            }

            var text = buffer.AsSpan(0, end);
            if (separator == Syntax.Unfinished || text[separator] == ')') return false;
            int first = Syntax.SkipBlank(text, separator + 1);
            bool isFirstItem = text[separator] == '(';
            separator = Syntax.EndOfValue(text, first, out int last);
            if (separator == Syntax.Unfinished || (isFirstItem && last == first && text[separator] == ')')) return false;
            Current = new StepValue(buffer, first, last - first);
            return true;
        }
    }
}
