using System.Text;
using IfcWorks.Ifc;
using IfcWorks.Step;
using IfcWorks.Step.Schemas;

namespace IfcWorks.Tests.Support;

/// <summary>IFC files as text in memory.</summary>
internal static class IfcText
{
    public static readonly DateTimeOffset Now = new(2027, 1, 4, 12, 0, 0, TimeSpan.Zero);

    /// <summary>A whole file around some instances, which start on line 6. <c>@12</c> stands for a valid GlobalId.</summary>
    public static string Around(string data, string schema = "IFC4") =>
        $"ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('{schema}'));\nENDSEC;\nDATA;\n"
        + System.Text.RegularExpressions.Regex.Replace(data.ReplaceLineEndings("\n"), @"@(\d+)", match => $"'{Id(match.Groups[1].Value)}'")
        + "\nENDSEC;\nEND-ISO-10303-21;\n";

    public static GlobalId Id(object number) => new($"{number}".PadLeft(22, '0'));

    public static StepFile Step(string text) => StepFile.Open(ByteSource.Of(Encoding.UTF8.GetBytes(text)));

    public static IfcFile Open(string text) => IfcFile.Open(ByteSource.Of(Encoding.UTF8.GetBytes(text)));

    public static Project Read(string text) => Read(text, out _);

    public static Project Read(string text, out IReadOnlyList<Finding> findings)
    {
        using var file = Open(text);
        var project = file.Project;
        findings = file.Findings;
        return project;
    }

    public static Timing Calculate(string text) => CriticalPath.Calculate(Read(text))[0];

    public static string Save(string text, Func<Project, Project> change)
    {
        using var file = Open(text);
        return Write(file, change(file.Project));
    }

    public static string Reschedule(string text) => Save(text, project => project.WithTimings(CriticalPath.Calculate(project)));

    public static string Create(Project project, string release)
    {
        using var file = IfcFile.Create(Schema.For(release)!, project, Now);
        return Write(file, project);
    }

    /// <summary>
    /// Asserts that every instance has the count and kinds of values that its entity demands, and that no reference dangles.
    /// </summary>
    public static void AssertSound(string text)
    {
        using var file = Step(text);
        var ids = new HashSet<string>();
        file.Visit(_ => true, instance =>
        {
            Assert.True(!instance.Entity.Is("IfcRoot") || ids.Add(instance[0].AsText!), $"{instance} repeats a GlobalId");
            foreach (var (position, attribute) in instance.Entity.Attributes.Index())
            {
                var value = instance[position];
                Assert.True(
                    value.IsUnset ? attribute.IsOptional || attribute.IsDerived : file.Schema!.Admits(attribute.Type, value),
                    $"{instance}.{attribute.Name} is {value}");
                Assert.All(value.ToList().Where(item => item.Reference >= 0), item => Assert.NotNull(file.EntityOf(item.Reference)));
            }
        });
        Assert.Empty(file.Faults);
    }

    private static string Write(IfcFile file, Project project)
    {
        var output = new MemoryStream();
        Assert.Empty(file.Write(project, output, Now));
        return Encoding.UTF8.GetString(output.ToArray());
    }
}
