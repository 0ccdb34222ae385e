using System.Text;
using IfcWorks.Exchange.Primavera;

namespace IfcWorks.Tests.Exchange.Primavera;

public class P6XmlTests
{
    private const string Sample = """
        <BusinessObjects xmlns="http://xmlns.oracle.com/Primavera/P6/V8.2/API/BusinessObjects">
          <Calendar><Name>Mondays</Name><ObjectId>7</ObjectId><StandardWorkWeek><StandardWorkHours><DayOfWeek>Monday</DayOfWeek>
            <WorkTime><Start>08:00:00</Start><Finish>11:59:00</Finish></WorkTime>
            <WorkTime><Start>13:00:00</Start><Finish>17:00:00</Finish></WorkTime>
            <WorkTime><Start>22:00:00</Start><Finish>23:59:00</Finish></WorkTime>
          </StandardWorkHours></StandardWorkWeek></Calendar>
          <Project><ActivityDefaultCalendarObjectId>7</ActivityDefaultCalendarObjectId><Id>P</Id><Name>Clinic</Name><ObjectId>1</ObjectId>
            <Activity><ActualStartDate>2027-03-01T08:00:00</ActualStartDate><Id>A</Id><Name>Say "when"</Name><ObjectId>1</ObjectId>
              <PercentCompleteType>Physical</PercentCompleteType><PhysicalPercentComplete>0.4</PhysicalPercentComplete>
              <PlannedDuration>16</PlannedDuration><RemainingEarlyStartDate>2027-03-08T08:00:00</RemainingEarlyStartDate></Activity>
            <Relationship><ObjectId>5</ObjectId><PredecessorActivityObjectId>2</PredecessorActivityObjectId>
              <SuccessorActivityObjectId>1</SuccessorActivityObjectId><Type>Finish to Finish</Type></Relationship>
          </Project>
          <Project external="true"><Id>Roads</Id><ObjectId>2</ObjectId><Activity><Id>X</Id><ObjectId>2</ObjectId></Activity>
            <Relationship><ObjectId>5</ObjectId><PredecessorActivityObjectId>2</PredecessorActivityObjectId>
              <SuccessorActivityObjectId>1</SuccessorActivityObjectId><Type>Finish to Finish</Type></Relationship>
          </Project>
        </BusinessObjects>
        """;

    [Fact]
    public void A_period_ends_after_its_last_minute_or_on_the_stated_hour() =>
        Assert.Equal([Hours(8, 12), Hours(13, 17), Hours(22, 0)], Read(Sample).Calendars[0].PeriodsOn(Monday));

    [Fact]
    public void Shares_count_to_one_and_remaining_dates_are_the_early_ones()
    {
        var task = Read(Sample).Schedules[0].Tasks[0];

        Assert.Equal(("Say \"when\"", 0.4, NextMonday.At(8)), (task.Name, task.Progress.Completion, task.Times.EarlyStart));
        Assert.Equal(Xer.Small().Task("A").GlobalId, task.GlobalId);
    }

    [Fact]
    public void A_link_that_both_projects_list_is_read_once()
    {
        var schedules = Read(Sample).Schedules;

        Assert.Equal(LinkType.FinishToFinish, Assert.Single(schedules[0].Links).Type);
        Assert.True(schedules[1] is { IsExternal: true, Links: [] });
    }

    [Theory]
    [InlineData(">16<", ">two days<", "line 8: Activity PlannedDuration 'two days'")]
    [InlineData("11:59:00", "noon", "line 3: Finish 'noon'")]
    [InlineData("</BusinessObjects>", "", "the XML cannot be read")]
    [InlineData("BusinessObjects", "Tasks", "this is not P6 XML")]
    public void Bad_input_is_refused_in_the_files_own_words(string good, string bad, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(Sample.Replace(good, bad))).Message);

    private static Project Read(string xml) => P6XmlReader.Read(Encoding.UTF8.GetBytes(xml), null, []);
}
