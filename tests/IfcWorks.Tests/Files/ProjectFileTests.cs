using IfcWorks.Tests.Ifc;

namespace IfcWorks.Tests.Files;

public sealed class ProjectFileTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string path;

    public ProjectFileTests() => path = scratch.Write("clinic.ifc", Fixtures.File(Fixtures.TwoTasks));

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_file_can_be_saved_over_itself_more_than_once()
    {
        using (var file = ProjectFile.Open(path))
        {
            var schedule = file.Project.Schedules[0];
            file.Save(file.Project.With(schedule with { Name = "First" }), path);
            file.Save(file.Project.With(schedule.WithTiming(CriticalPath.Calculate(schedule))), path);
        }

        using var saved = ProjectFile.Open(path);
        Assert.Equal(("Programme", Wednesday.At(16)), (saved.Project.Schedules[0].Name, saved.Project.Schedules[0].Finish));
        Assert.Equal([path], Directory.GetFiles(scratch.Folder));
    }

    [Fact]
    public void Saving_is_refused_once_another_program_has_changed_the_file()
    {
        using var file = ProjectFile.Open(path);
        var project = file.Project;
        using (var other = new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete))
            other.Write("/* more */"u8);

        var refusal = Assert.Throws<InputException>(() => file.Save(project, scratch["out.ifc"]));

        Assert.Equal((path, $"{path}: the file was changed by another program while it was open"), (refusal.Path, refusal.Message));
        Assert.Equal([path], Directory.GetFiles(scratch.Folder));
    }

    [Fact]
    public void Saving_in_place_is_refused_once_another_program_has_replaced_the_file()
    {
        using var file = ProjectFile.Open(path);
        var project = file.Project;
        File.Replace(scratch.Write("theirs.ifc", "their work"), path, null);

        Assert.Contains("another program", Assert.Throws<InputException>(() => file.Save(project, path)).Message);
        Assert.Equal("their work", File.ReadAllText(path));
    }

    [Fact]
    public void A_read_only_file_is_not_replaced()
    {
        string target = scratch.Write("issued.ifc", "issued");
        File.SetAttributes(target, FileAttributes.ReadOnly);
        using var file = ProjectFile.Open(path);

        Assert.Contains("read-only", Assert.Throws<InputException>(() => file.CopyTo(target)).Message);
        File.SetAttributes(target, FileAttributes.Normal);
    }

    [Theory]
    [InlineData(null, FileFormat.Ifc4X3)]
    [InlineData(FileFormat.Ifc2X3, FileFormat.Ifc2X3)]
    public void A_new_file_is_IFC4X3_unless_asked_otherwise(FileFormat? asked, FileFormat format)
    {
        ProjectFile.Create(FullProject.Build(), scratch["new.ifc"], new SaveOptions { Format = asked });

        using var file = ProjectFile.Open(scratch["new.ifc"]);
        Assert.Equal((format, 3), (file.Format, file.Project.Schedules.Count));
    }
}
