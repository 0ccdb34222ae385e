using IfcWorks.SampleBuilder.Design;
using IfcWorks.SampleBuilder.Planning;
using IfcWorks.SampleBuilder.Writing;
using IfcWorks.Scheduling;

namespace IfcWorks.SampleBuilder;

/// <summary>The sample: a three-storey clinic and the programme that builds it.</summary>
public static class Clinic
{
    private static readonly DateTimeOffset Issued = new(2027, 5, 17, 8, 0, 0, TimeSpan.Zero);

    /// <summary>Writes the same bytes on every run and system.</summary>
    /// <returns>The findings of calculating and saving. A sound sample has none.</returns>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static IReadOnlyList<Finding> Write(string path)
    {
        var building = new Building(Grid.Storeys);
        Structure.AddTo(building);
        Stairs.AddTo(building);
        Envelope.AddTo(building);
        Interior.AddTo(building);
        Services.AddTo(building);
        Grounds.AddTo(building);

        // The programme goes into the bare model as a user's would, through the front door.
        string model = Path.GetTempFileName();
        try
        {
            File.WriteAllBytes(model, ModelWriter.Write(building, Issued));
            using var file = ProjectFile.Open(model);
            var schedule = Programme.For(building);
            var timing = CriticalPath.Calculate(schedule);
            var project = (file.Project.With(schedule) with { Plans = [Programme.Plan] }).WithTimings([timing]);
            var options = new SaveOptions { Clock = new StoppedClock() };
            return [.. timing.Findings, .. file.Save(project, path, options)];
        }
        finally
        {
            File.Delete(model);
        }
    }

    /// <summary>An id follows from what a thing is called, so adding to the sample leaves the other ids as they are.</summary>
    internal static GlobalId IdOf(string kind, string key) => GlobalId.Derive("clinic", kind, key);

    private sealed class StoppedClock : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => Issued;
    }
}
