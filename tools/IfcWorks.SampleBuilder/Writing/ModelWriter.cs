using System.Globalization;
using System.Text;
using IfcWorks.Step;
using IfcWorks.Step.Writing;
using static IfcWorks.SampleBuilder.Writing.Instances;
using static IfcWorks.Step.StepValue;

namespace IfcWorks.SampleBuilder.Writing;

/// <summary>Writes a building as an IFC4 file without planning data: the project and its spatial tree, then the elements.</summary>
internal sealed class ModelWriter
{
    private readonly Instances file;
    private readonly ShapeWriter shapes;
    private readonly DefinitionWriter definitions;

    private ModelWriter(Instances file) => (this.file, shapes, definitions) = (file, new ShapeWriter(file), new DefinitionWriter(file));

    public static byte[] Write(Building building, DateTimeOffset issued)
    {
        // The header names no version of the program, so a release does not change the sample.
        string stamp = issued.UtcDateTime.ToString("s", CultureInfo.InvariantCulture);
        string[] lines =
        [
            "ISO-10303-21;", "HEADER;", "FILE_DESCRIPTION(('ViewDefinition [DesignTransferView]'),'2;1');",
            $"FILE_NAME('clinic.ifc','{stamp}Z',(''),(''),'IfcWorks','IfcWorks.SampleBuilder','');",
            "FILE_SCHEMA(('IFC4'));", "ENDSEC;", "DATA;", "ENDSEC;", "END-ISO-10303-21;", "",
        ];
        using var step = StepFile.Open(ByteSource.Of(Encoding.ASCII.GetBytes(string.Join('\n', lines))));
        var edits = new StepEdits(step);
        new ModelWriter(new Instances(edits)).Add(building);
        var bytes = new MemoryStream();
        edits.WriteTo(bytes);
        return bytes.ToArray();
    }

    private void Add(Building building)
    {
        var project = file.Rooted("IfcProject", "project", "Community clinic")
            .Set("RepresentationContexts", List(shapes.Context)).Set("UnitsInContext", Units());
        var site = Spatial("IfcSite", "Clinic site", shapes.Level(null));
        var clinic = Spatial("IfcBuilding", "Clinic", shapes.Level(site.Frame));
        Aggregate(project, [site]);
        Aggregate(site.Draft, [clinic]);

        var storeys = building.Storeys.ToDictionary(storey => storey, storey => AddStorey(storey, clinic));
        Aggregate(clinic.Draft, building.Storeys.Select(storey => storeys[storey]));

        var rooms = building.Rooms.ToDictionary(room => room, room => AddRoom(room, storeys[room.Storey], building));
        foreach (var floor in building.Rooms.GroupBy(room => room.Storey))
            Aggregate(storeys[floor.Key].Draft, floor.Select(room => rooms[room]));
        foreach (var zone in building.Rooms.GroupBy(room => room.Zone)) AddZone(zone.Key, [.. zone.Select(room => rooms[room].Draft)]);

        new ElementWriter(file, shapes, definitions).Write(
            building.Elements, element => building.RoomOf(element) is { } room ? rooms[room] : storeys[element.Storey], clinic.Draft);
    }

    private Placed AddStorey(Storey storey, Placed building)
    {
        var placed = Spatial("IfcBuildingStorey", storey.Name, shapes.Level(building.Frame, storey.Elevation));
        placed.Draft.Set("Elevation", Metres(storey.Elevation));
        definitions.AddProperties("Pset_BuildingStoreyCommon", [Property.Flag("EntranceLevel", storey.Level == 0)], placed.Draft);
        return placed;
    }

    private Placed AddRoom(Room room, Placed storey, Building building)
    {
        var placed = Spatial("IfcSpace", room.Number, shapes.Place(storey.Frame, room.Box, isTurned: false));
        placed.Draft.Set("LongName", Text(room.Name)).Set("PredefinedType", Enumeration("SPACE"))
            .Set("Representation", shapes.Shape(placed.Frame.Size, null));
        definitions.AddQuantities(placed.Draft, TakeOff.Of(room, building));
        return placed;
    }

    private void AddZone(Zone zone, Draft[] rooms)
    {
        file.Relate("IfcRelAssignsToGroup", "RelatingGroup", file.Rooted("IfcZone", zone.Name, zone.Name), rooms);
        Property[] properties = [Property.Flag("IsExternal", false), Property.Flag("PubliclyAccessible", zone.IsPublic)];
        definitions.AddProperties("Pset_SpaceCommon", properties, rooms);
    }

    private Placed Spatial(string entity, string name, Frame frame) =>
        new(file.Rooted(entity, name, name).Set("ObjectPlacement", frame.Placement).Set("CompositionType", Enumeration("ELEMENT")), frame);

    private void Aggregate(Draft whole, IEnumerable<Placed> parts) =>
        file.Relate("IfcRelAggregates", "RelatingObject", whole, parts.Select(part => part.Draft));

    private StepValue Units()
    {
        var uValue = file.Shared(
            "IfcDerivedUnit", ("UnitType", Enumeration("THERMALTRANSMITTANCEUNIT")),
            ("Elements", List(Power(Unit("POWER", "WATT"), 1), Power(Unit("LENGTH", "METRE"), -2),
                Power(Unit("THERMODYNAMICTEMPERATURE", "KELVIN"), -1))));
        return file.Shared("IfcUnitAssignment", ("Units", List(
            Unit("LENGTH", "METRE"), Unit("AREA", "SQUARE_METRE"), Unit("VOLUME", "CUBIC_METRE"), Unit("PLANEANGLE", "RADIAN"),
            Unit("TIME", "SECOND"), uValue)));

        StepValue Unit(string type, string name) =>
            file.Shared("IfcSIUnit", ("UnitType", Enumeration(type + "UNIT")), ("Name", Enumeration(name)));

        StepValue Power(StepValue unit, int exponent) =>
            file.Shared("IfcDerivedUnitElement", ("Unit", unit), ("Exponent", Integer(exponent)));
    }
}
