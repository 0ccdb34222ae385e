using IfcWorks.Step.Writing;

namespace IfcWorks.Ifc.Editing;

/// <summary>The owner history that releases before IFC4 demand of every object. It names the program and no person.</summary>
internal static class OwnerHistory
{
    private const string Program = "IfcWorks";

    public static string Version => typeof(OwnerHistory).Assembly.GetName().Version!.ToString(3);

    /// <summary>A history that says "added now". The user and application are those of an earlier save, if there was one.</summary>
    public static StepValue FindOrAdd(StepEdits edits, DateTimeOffset now)
    {
        var name = StepValue.Text(Program);
        var stamp = StepValue.Integer(now.ToUnixTimeSeconds());
        var earlier = edits.File.All("IfcOwnerHistory")
            .FindLast(history => edits.File.Find(history["OwningApplication"].Reference)?["ApplicationIdentifier"].AsText == Program);
        if (earlier is not null && earlier["CreationDate"].IsSpeltLike(stamp)) return StepValue.To(earlier.Number);

        var (user, application) = (earlier?["OwningUser"] ?? default, earlier?["OwningApplication"] ?? default);
        if (earlier is null)
        {
            var organisation = edits.Add("IfcOrganization").Set("Name", name).Reference;
            var person = edits.Add("IfcPerson").Set("FamilyName", StepValue.Text("Unknown")).Reference;
            user = edits.Add("IfcPersonAndOrganization").Set("ThePerson", person).Set("TheOrganization", organisation).Reference;
            application = edits.Add("IfcApplication").Set("ApplicationDeveloper", organisation).Set("Version", StepValue.Text(Version))
                .Set("ApplicationFullName", name).Set("ApplicationIdentifier", name).Reference;
        }

        return edits.Add("IfcOwnerHistory").Set("OwningUser", user).Set("OwningApplication", application)
            .Set("ChangeAction", StepValue.Enumeration("ADDED")).Set("CreationDate", stamp).Reference;
    }
}
