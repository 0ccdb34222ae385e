using System.Globalization;
using System.Text;
using IfcWorks.Step.Schemas;
using IfcWorks.Step.Writing;

namespace IfcWorks.Ifc.Editing;

/// <summary>The least that a valid IFC file has: a header, and a project with units and a context.</summary>
internal static class EmptyModel
{
    public static byte[] Of(Schema schema, Project project, DateTimeOffset now)
    {
        string program = $"'IfcWorks {OwnerHistory.Version}'";
        string written = now.UtcDateTime.ToString("s", CultureInfo.InvariantCulture);
        string frame = $"""
            ISO-10303-21;
            HEADER;
            FILE_DESCRIPTION(('ViewDefinition [NotAssigned]'),'2;1');
            FILE_NAME({StepValue.Text(project.Name ?? "")},'{written}Z',(''),(''),{program},{program},'');
            FILE_SCHEMA(('{schema.Identifier}'));
            ENDSEC;
            DATA;
            ENDSEC;
            END-ISO-10303-21;

            """;
        using var step = StepFile.Open(ByteSource.Of(Encoding.ASCII.GetBytes(frame.ReplaceLineEndings("\n"))));
        var editor = new IfcEditor(new IfcModel(step), now);
        AddProject(editor, project);
        var bytes = new MemoryStream();
        editor.Edits.WriteTo(bytes);
        return bytes.ToArray();
    }

    private static void AddProject(IfcEditor editor, Project project)
    {
        var edits = editor.Edits;
        var origin = edits.Add("IfcCartesianPoint").Set("Coordinates", StepValue.List(Enumerable.Repeat(StepValue.Real(0.0), 3)));
        var placement = edits.Add("IfcAxis2Placement3D").Set("Location", origin.Reference);
        var context = edits.Add("IfcGeometricRepresentationContext").Set("ContextType", StepValue.Text("Model"))
            .Set("CoordinateSpaceDimension", StepValue.Integer(3)).Set("Precision", StepValue.Real(1e-5))
            .Set("WorldCoordinateSystem", placement.Reference);
        var units = StepValue.List(
            Unit(edits, "LENGTHUNIT", "METRE"), Unit(edits, "AREAUNIT", "SQUARE_METRE"), Unit(edits, "VOLUMEUNIT", "CUBIC_METRE"),
            Unit(edits, "PLANEANGLEUNIT", "RADIAN"), Unit(edits, "TIMEUNIT", "SECOND"));
        var assignment = edits.Add("IfcUnitAssignment").Set("Units", units);
        string name = project.Name ?? "Project";
        var schedules = project.Schedules.Select(each => each.GlobalId).Concat(project.CostSchedules.Select(each => each.GlobalId));
        var id = GlobalId.Derive(["project", name, .. schedules.Select(each => each.ToString())]);
        editor.AddRooted("IfcProject", id)
            .Set("Name", StepValue.Text(name)).Set("RepresentationContexts", StepValue.List(context.Reference))
            .Set("UnitsInContext", assignment.Reference);
    }

    private static StepValue Unit(StepEdits edits, string type, string name) =>
        edits.Add("IfcSIUnit").Set("UnitType", StepValue.Enumeration(type)).Set("Name", StepValue.Enumeration(name)).Reference;
}
