using CsCheck;

namespace IfcWorks.Tests.Core.Scheduling;

public class NetworkPropertyTests
{
    private static readonly Gen<(int[] Hours, (int From, int To, LinkType Type, int Lag)[] Links)> Networks = Gen.Int[2, 12].SelectMany(
        count => Gen.Select(
            Gen.Int[0, 30].Array[count],
            Gen.Select(Gen.Int[0, count - 1], Gen.Int[0, count - 1], Gen.Enum<LinkType>(), Gen.Int[-10, 20])
                .Where(link => link.Item1 < link.Item2).Array[0, 2 * count]));

    [Fact]
    public void On_one_calendar_the_dates_are_those_of_the_textbook_method() => Networks.ForAll(network =>
    {
        var (hours, links) = network;
        int Gap((int From, int To, LinkType Type, int Lag) link) =>
            link.Lag + (link.Type.FromStart() ? 0 : hours[link.From]) - (link.Type.ToFinish() ? hours[link.To] : 0);
        int[] early = new int[hours.Length], late = new int[hours.Length];
        for (int i = 0; i < hours.Length; i++) early[i] = links.Where(l => l.To == i).Select(l => early[l.From] + Gap(l)).Append(0).Max();
        int end = early.Zip(hours, (start, length) => start + length).Max();
        for (int i = hours.Length - 1; i >= 0; i--)
            late[i] = links.Where(l => l.From == i).Select(l => late[l.To] - Gap(l)).Append(end - hours[i]).Min();

        var timing = Build(network).Calculate();

        for (int i = 0; i < hours.Length; i++)
        {
            int free = links.Where(l => l.From == i).Select(l => early[l.To] - Gap(l) - early[i])
                .DefaultIfEmpty(end - hours[i] - early[i]).Min();
            Assert.Equal(WorkTime.Hours(early[i]), WorkCalendar.Standard.Between(Monday.At(0), timing[$"{i}"].EarlyStart!.Value));
            Assert.Equal(WorkTime.Hours(late[i] - early[i]), timing[$"{i}"].TotalFloat);
            Assert.Equal(WorkTime.Hours(Math.Min(free, late[i] - early[i])), timing[$"{i}"].FreeFloat);
        }
    });

    [Fact]
    public void Calculating_a_stored_result_again_changes_nothing() =>
        Gen.Select(Networks, Gen.Enum<StoredStarts>(), Gen.Int[-1, 3].Array[12]).ForAll(sample =>
        {
            var (network, storedStarts, days) = sample;
            var programme = Build(network).Change(s => s with
            {
                Options = s.Options with { StoredStarts = storedStarts },
                StatusDate = days[0] > 1 ? Wednesday.At(12) : null,
                Tasks = [.. s.Tasks.Select((task, i) => task with
                {
                    Calendar = days[i] == 2 ? WorkCalendar.EveryDay : null,
                    Times = days[i] < 0
                        ? TaskTimes.None
                        : new TaskTimes { Start = Saturday.AddDays(days[i] - 7).At(3), Finish = Friday.At(12) },
                    Progress = days[i] == 3 ? new Progress { ActualStart = Monday.At(9) } : Progress.None,
                })],
            });
            var once = programme.Schedule.WithTiming(programme.Calculate());

            var twice = once.WithTiming(CriticalPath.Calculate(once));

            Assert.Equal(once.Tasks, twice.Tasks);
            Assert.Equal((once.Start, once.Finish), (twice.Start, twice.Finish));
        });

    private static Programme Build((int[] Hours, (int From, int To, LinkType Type, int Lag)[] Links) network)
    {
        var tasks = network.Hours.Index()
            .Aggregate(Programme.Starting(Monday), (p, task) => p.Task($"{task.Index}", WorkTime.Hours(task.Item)));
        return network.Links.Aggregate(tasks, (p, link) => p.Link($"{link.From}", $"{link.To}", link.Type, WorkTime.Hours(link.Lag)));
    }
}
