using System.Globalization;
using System.Text;
using IfcWorks.Calendars;

namespace IfcWorks.Exchange.Primavera;

/// <summary>A calendar as P6 holds it: one week, and single dates that differ from it.</summary>
internal sealed class CalendarDays
{
    /// <summary>P6 counts days from 30 December 1899, as spreadsheets do.</summary>
    private const int DayZero = SiteTime.FirstDayNumber - 2;
    private const int DeepestNesting = 16;

    /// <summary>Seven days from Sunday on, or null if the calendar defines no week.</summary>
    public WorkPeriod[][]? Week { get; set; }

    /// <summary>Each for a single date.</summary>
    public List<CalendarRule> Exceptions { get; } = [];

    /// <summary>Reads XER's <c>clndr_data</c>, which nests nodes shaped <c>(0||name(key|value|...)(children))</c>.</summary>
    /// <exception cref="FormatException">The message says what is wrong.</exception>
    public static CalendarDays Parse(string? text)
    {
        var days = new CalendarDays();
        int at = 0;
        if (text is null) return days;
        foreach (var part in Node.Read(text, ref at, 0).Children)
        {
            if (part.Name.Equals("DaysOfWeek", StringComparison.OrdinalIgnoreCase)) part.Children.ForEach(days.AddWeekday);
            else if (part.Name.Equals("Exceptions", StringComparison.OrdinalIgnoreCase)) part.Children.ForEach(days.AddException);
        }

        return days;
    }

    public void SetWeekday(DayOfWeek day, WorkPeriod[] periods) => (Week ??= [[], [], [], [], [], [], []])[(int)day] = periods;

    /// <summary>The calendar as <c>clndr_data</c>.</summary>
    public override string ToString()
    {
        var text = new StringBuilder("(0||CalendarData()((0||DaysOfWeek()(");
        for (int day = 0; day < (Week?.Length ?? 0); day++) Append(text, day + 1, "", Week![day]);
        text.Append("))(0||VIEW(ShowTotal|Y)())(0||Exceptions()(");
        for (int i = 0; i < Exceptions.Count; i++)
        {
            int serial = Exceptions[i].From!.Value.DayNumber - DayZero;
            Append(text, i, string.Create(CultureInfo.InvariantCulture, $"d|{serial}"), Exceptions[i].Periods);
        }

        return text.Append("))))").ToString();
    }

    private static void Append(StringBuilder text, int number, string values, IReadOnlyList<WorkPeriod> periods)
    {
        text.Append(CultureInfo.InvariantCulture, $"(0||{number}({values})(");
        for (int i = 0; i < periods.Count; i++)
            text.Append(CultureInfo.InvariantCulture, $"(0||{i}(s|{periods[i].Start:HH:mm}|f|{periods[i].End:HH:mm})())");
        text.Append("))");
    }

    private static WorkPeriod[] PeriodsOf(Node day)
    {
        var periods = new WorkPeriod[day.Children.Count];
        for (int i = 0; i < periods.Length; i++)
            periods[i] = WorkPeriod.FromMinutes(Time(day.Children[i]["s"]), Time(day.Children[i]["f"]));
        return periods;

        static int Time(string text) => IsoTime.ParseTimeOfDay(text) ?? throw new FormatException($"'{text}' is not a time like 08:00");
    }

    private void AddWeekday(Node day)
    {
        if (day.Name is not [>= '1' and <= '7' and var digit]) throw new FormatException($"'{day.Name}' is not a weekday from 1 to 7");
        SetWeekday((DayOfWeek)(digit - '1'), PeriodsOf(day));
    }

    private void AddException(Node day)
    {
        if (!int.TryParse(day["d"], NumberStyles.None, CultureInfo.InvariantCulture, out int serial) || serial > SiteTime.DayCount)
            throw new FormatException($"'{day["d"]}' is not the number of a day");
        Exceptions.Add(CalendarRule.On(DateOnly.FromDayNumber(DayZero + serial), PeriodsOf(day)));
    }

    private sealed record Node(string Name, string[] Values, List<Node> Children)
    {
        public string this[string key] => Array.IndexOf(Values, key) is >= 0 and int at && at + 1 < Values.Length ? Values[at + 1] : "";

        public static Node Read(string text, ref int at, int depth)
        {
            Expect(text, ref at, '(');
            string name = Until(text, ref at, '(');
            var node = new Node(name[(name.LastIndexOf('|') + 1)..].Trim(), Until(text, ref at, ')').Split('|'), []);
            Expect(text, ref at, '(');
            while (Next(text, ref at) == '(' && depth < DeepestNesting) node.Children.Add(Read(text, ref at, depth + 1));
            Expect(text, ref at, ')');
            Expect(text, ref at, ')');
            return node;
        }

        private static char Next(string text, ref int at)
        {
            while (at < text.Length && char.IsWhiteSpace(text[at])) at++;
            return at < text.Length ? text[at] : '\0';
        }

        private static void Expect(string text, ref int at, char bracket) =>
            at = Next(text, ref at) == bracket ? at + 1 : throw new FormatException($"'{bracket}' is missing at character {at + 1}");

        private static string Until(string text, ref int at, char bracket)
        {
            int start = at, end = text.IndexOf(bracket, at);
            at = end >= 0 ? end + 1 : throw new FormatException($"'{bracket}' is missing after character {at}");
            return text[start..end];
        }
    }
}
