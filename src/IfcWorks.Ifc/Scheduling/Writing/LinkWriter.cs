using IfcWorks.Ifc.Editing;
using IfcWorks.Ifc.Properties;
using IfcWorks.Ifc.Time;
using IfcWorks.Step.Writing;

namespace IfcWorks.Ifc.Scheduling.Writing;

/// <summary>
/// Adds, changes and removes IfcRelSequence. A link without a GlobalId takes over a stored one between the same tasks, if there is one.
/// </summary>
internal sealed class LinkWriter(IfcEditor editor, List<SchedulePair> pairs)
{
    // The instances that stay, and between which tasks. Schedules that share both tasks share the link.
    private readonly Dictionary<long, (long From, long To)> kept = [];
    private readonly Dictionary<(long From, long To, Link Link), (long Number, SchedulePair Pair)> added = [];

    /// <summary>Whether a schedule's links are spelt in the file just as they would be now.</summary>
    public static bool IsUnchanged(SchedulePair pair)
    {
        if (pair.Stored is not { Schedule: var before } || !ReferenceEquals(before.Links, pair.After.Links) || !pair.HasSameTree)
            return false;
        if (before.DayLength != pair.After.DayLength || before.Options.LagCalendar != pair.After.Options.LagCalendar) return false;
        for (int i = 0; i < pair.Tasks.Length; i++)
        {
            if (!ReferenceEquals(pair.OldOutline!.CalendarOf(i), pair.Outline.CalendarOf(i))) return false;
        }

        return true;
    }

    public void Write(List<StoredSchedule> stored)
    {
        foreach (var pair in pairs) Write(pair);
        foreach (long number in stored.SelectMany(schedule => schedule.Schedule.Links).Select(link => editor.NumberOf(link.GlobalId)))
        {
            if (!kept.ContainsKey(number)) editor.Remove(number);
        }
    }

    private void Write(SchedulePair pair)
    {
        var earlier = pair.Stored?.Schedule.Links ?? [];
        var byId = earlier.ToLookup(link => link.GlobalId);
        var byEnds = earlier.ToLookup(link => (link.Predecessor, link.Successor, link.Type));
        var taken = pair.After.Links.SelectMany(link => byId[link.GlobalId]).Select(link => link.GlobalId).ToHashSet();
        var (oldNotes, notes) = (editor.Properties.NewList(), editor.Properties.NewList());
        foreach (var link in earlier) Note(oldNotes, link.GlobalId, link, pair.OldOutline!);
        foreach (var link in pair.After.Links)
        {
            var before = byId[link.GlobalId].FirstOrDefault()
                ?? byEnds[(link.Predecessor, link.Successor, link.Type)].FirstOrDefault(each => taken.Add(each.GlobalId));
            if (Write(pair, before, link) is { } draft) Note(notes, editor.IdOf(draft.Number), link, pair.Outline);
        }

        if (pair.Number >= 0) editor.Properties.Update(pair.Number, LagProperties.Name, oldNotes, notes);
    }

    private void Note(PropertyList notes, GlobalId? id, Link link, Outline outline)
    {
        if (editor.Model.IsIfc4OrLater || outline.IndexOf(link.Successor) is not (>= 0 and int successor)) return;
        LagProperties.Add(notes, id.ToString()!, link.Lag, impliesElapsed: outline.CalendarOf(successor) is null);
    }

    private Draft? Write(SchedulePair pair, Link? before, Link link)
    {
        var source = pair.NumberOf(link.Predecessor) >= 0 ? pair : pairs.Find(other => other.NumberOf(link.Predecessor) >= 0);
        long from = source?.NumberOf(link.Predecessor) ?? -1, to = pair.NumberOf(link.Successor);
        if (from < 0 || to < 0)
        {
            editor.Findings.Add(Finding.Warning(
                "not-carried",
                $"schedule {pair.After}",
                $"a link is not saved, since no schedule has task {(from < 0 ? link.Predecessor : link.Successor)}"));
            return null;
        }

        long number = editor.NumberOf(before?.GlobalId);
        if (number < 0 || kept.GetValueOrDefault(number, (from, to)) != (from, to))
        {
            var key = (from, to, new Link(default, default, link.Type, link.Lag));
            if (added.TryGetValue(key, out var other) && other.Pair != pair) return editor.Edits.Find(other.Number);
            var id = link.GlobalId ?? GlobalId.Derive($"{editor.IdOf(from)}", $"{editor.IdOf(to)}", link.Type.Abbreviation());
            (number, before) = (editor.AddRooted("IfcRelSequence", editor.FreshId("IfcRelSequence", id)).Number, null);
            added[key] = (number, pair);
        }

        kept[number] = (from, to);
        var draft = editor.Edits.Find(number)!;
        if (draft["RelatingProcess"].Reference != from) draft["RelatingProcess"] = StepValue.To(from);
        if (draft["RelatedProcess"].Reference != to) draft["RelatedProcess"] = StepValue.To(to);
        if (before?.Type != link.Type) draft["SequenceType"] = StepValue.Enumeration(Spelling.LinkTypes[(int)link.Type]);
        var units = UnitsOf(pair, pair.Outline, source!.Outline, link);
        bool respell = before is not null && link.Lag.Time.TotalMinutes != 0
            && UnitsOf(pair, pair.OldOutline!, source.OldOutline, before).MinutesPerDay != units.MinutesPerDay;
        if (before is null || respell || !IsSame(before.Lag, link.Lag))
            WriteLag(draft, link.Lag, source.Outline.Tasks[source.Outline.IndexOf(link.Predecessor)], units);
        return draft;
    }

    private static bool IsNone(Lag lag) => lag is { Ratio: null, Time.TotalMinutes: 0 };

    private static bool IsSame(Lag one, Lag other) => one == other || (IsNone(one) && IsNone(other));

    private DurationUnits UnitsOf(SchedulePair pair, Outline outline, Outline? source, Link link)
    {
        var predecessor = source?.IndexOf(link.Predecessor) is >= 0 and int index ? source.CalendarOf(index) : null;
        var calendar = TaskUnits.OfLag(outline.Schedule, predecessor, outline.CalendarOf(outline.IndexOf(link.Successor)));
        return TaskUnits.Of(editor.Model, outline.Schedule, calendar, pair.Scale);
    }

    private void WriteLag(Draft link, Lag lag, WorkTask predecessor, DurationUnits units)
    {
        if (!editor.Model.IsIfc4OrLater)
        {
            editor.Time.Set(link, "TimeLag", lag.For(predecessor.Duration), units);
            return;
        }

        var value = lag.Ratio is { } ratio
            ? StepValue.Typed("IfcRatioMeasure", StepValue.Real(ratio))
            : StepValue.Typed("IfcDuration", StepValue.Text(units.Spell(lag.Time)));
        editor.Replace(link, "TimeLag", IsNone(lag)
            ? default
            : editor.Edits.Add("IfcLagTime").Set("LagValue", value)
                .Set("DurationType", StepValue.Enumeration(Spelling.DurationType(lag.Time.IsElapsed))).Reference);
    }
}
